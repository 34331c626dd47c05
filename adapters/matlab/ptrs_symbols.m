function reply = ptrs_symbols(in)
%PTRS_SYMBOLS A second suite: TS 38.211 7.4.1.2.2. The count starts again at each DM-RS symbol.

allocation = in.startSymbol + (0:in.length - 1);
if allocation(end) > 13 || ~all(ismember(in.dmrsSymbols, allocation))
    reply.rejected = true;
    return
end
reply.output.symbols = [];
lRef = in.startSymbol;
for l = allocation
    if any(in.dmrsSymbols == l)
        lRef = l;
    elseif mod(l - lRef, in.timeDensity) == 0
        reply.output.symbols(end + 1) = l;
    end
end
end
