// iverilog -g2012 -o bench.vvp bench.sv antenna_port_decoder.sv
// npx dmrs-conformance run --release rel18 -- vvp -n bench.vvp
// Where a simulator cannot hold a pipe open, give it files: +requests=requests.jsonl +answers=answers.jsonl
module bench;
  logic clk = 0, two_tci_states, reserved;
  logic [3:0] value, port_mask;
  logic [1:0] cdm_groups_without_data;
  antenna_port_decoder decoder (.*);

  int requests = 32'h8000_0000, answers = 32'h8000_0001;  // Standard input and output.
  logic [8*1024-1:0] buffer;
  string request, path;

  // Icarus 11 mangles a quotation mark that is written into a string variable.
  function automatic string quoted(string text);
    return $sformatf("%c%s%c", 8'd34, text, 8'd34);
  endfunction

  // A scalar field of the request as JSON text, or "" if it is absent.
  function automatic string field(string name);
    string key;
    int start, stop;
    key = {quoted(name), ":"};
    for (start = key.len(); start < request.len(); start++)
      if (request.substr(start - key.len(), start - 1) == key) begin
        stop = start;
        while (stop < request.len() && request[stop] != "," && request[stop] != "}") stop++;
        return request.substr(start, stop - 1);
      end
    return "";
  endfunction

  function automatic int number(string name);
    int result;
    return $sscanf(field(name), "%d", result) == 1 ? result : -1;
  endfunction

  // Drives YOUR DESIGN from the input fields, and writes the reply's body.
  task automatic answer_antenna_ports;
    int written = 0;
    if (number("dmrsType") != 1 || number("maxLength") != 1 || number("codewords") != 1 ||
        field("dmrsTypeEnh") == "true" || number("value") > 15)
      $fwrite(answers, "\"unsupported\":true");
    else begin
      value = number("value");
      two_tci_states = field("twoTciStates") == "true";
      #1 clk = 1;
      #1 clk = 0;
      if (^{reserved, cdm_groups_without_data, port_mask} === 1'bx) $fwrite(answers, "\"error\":\"X or Z\"");
      else if (reserved) $fwrite(answers, "\"rejected\":true");
      else begin
        $fwrite(answers, "\"output\":{\"cdmGroupsWithoutData\":%0d,\"ports\":[", cdm_groups_without_data);
        for (int port = 0; port < $bits(port_mask); port++)
          if (port_mask[port]) begin
            if (written > 0) $fwrite(answers, ",");
            $fwrite(answers, "%0d", port);
            written++;
          end
        $fwrite(answers, "],\"frontLoadSymbols\":1}");
      end
    end
  endtask

  initial begin
    if ($value$plusargs("requests=%s", path)) requests = $fopen(path, "r");
    if ($value$plusargs("answers=%s", path)) answers = $fopen(path, "w");
    if (requests == 0 || answers == 0) $fatal(1, "cannot open the file of requests or answers");
    while ($fgets(buffer, requests) > 0) begin
      request = $sformatf("%0s", buffer);
      if (field("hello") != "") begin
        $fwrite(answers, "{\"hello\":{\"protocol\":1,\"name\":\"systemverilog-example\",\"version\":\"1.0\",");
        $fwrite(answers, "\"suites\":[\"pdsch-antenna-ports\"]}}\n");
      end else begin
        $fwrite(answers, "{\"id\":%s,", field("id"));
        if (field("suite") == quoted("pdsch-antenna-ports")) answer_antenna_ports();
        else $fwrite(answers, "\"unsupported\":true");
        $fwrite(answers, "}\n");
      end
      $fflush(answers);
    end
    $finish(0);
  end
endmodule
