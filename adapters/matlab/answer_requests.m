function answer_requests(requestFile, answerFile)
%ANSWER_REQUESTS Answers a file of dmrs-conformance requests, in MATLAB or Octave.
%   npx dmrs-conformance requests --release rel18 --suite pdsch-antenna-ports --format jsonl > requests.jsonl
%   octave-cli --eval "answer_requests('requests.jsonl', 'answers.jsonl')"
%   npx dmrs-conformance check --release rel18 --suite pdsch-antenna-ports --complete answers.jsonl

requests = regexp(fileread(requestFile), '\{[^\r\n]*', 'match');
[answers, problem] = fopen(answerFile, 'w');
if answers < 0
    error('cannot write %s: %s', answerFile, problem);
end
for k = 1:numel(requests)
    request = jsondecode(requests{k});
    try
        switch request.suite
            case 'pdsch-antenna-ports'
                reply = pdsch_antenna_ports(request.input);
            case 'ptrs-symbols'
                reply = ptrs_symbols(request.input);
            otherwise
                reply = struct('unsupported', true);
        end
    catch failure  % An error is never a rejection.
        reply = struct('error', failure.message);
    end
    reply.id = request.id;
    fprintf(answers, '%s\n', jsonencode(reply));
end
fclose(answers);
end
