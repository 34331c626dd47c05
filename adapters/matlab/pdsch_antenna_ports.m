function reply = pdsch_antenna_ports(in)
%PDSCH_ANTENNA_PORTS YOUR FUNCTION goes here. This one is TS 38.212 Table 7.3.1.2.2-1.
%   The reply has one field: output, rejected or unsupported.

groups = [1 1 1 2 2 2 2 2 2 2 2 2];
ports = {0, 1, [0 1], 0, 1, 2, 3, [0 1], [2 3], 0:2, 0:3, [0 2]};
row = in.value + 1;

if in.dmrsType ~= 1 || in.maxLength ~= 1 || in.codewords ~= 1 || in.dmrsTypeEnh || in.twoTciStates
    reply.unsupported = true;
elseif row > numel(groups)
    reply.rejected = true;
else
    reply.output.cdmGroupsWithoutData = groups(row);
    reply.output.ports = ports{row};
    reply.output.frontLoadSymbols = 1;
end
end
