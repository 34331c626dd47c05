// A bench that checks itself against a pack, with no adapter and no grader. From the pack's folder:
//   iverilog -g2012 -Ireadmemh -o ../bench.vvp adapters/systemverilog/{checking_bench,antenna_port_decoder}.sv
//   vvp ../bench.vvp
module checking_bench;
  `include "dmrs_pdsch_antenna_ports_bench.svh"

  logic clk = 0, two_tci_states, reserved;
  logic [3:0] value, port_mask;
  logic [1:0] cdm_groups_without_data;
  antenna_port_decoder decoder (.*);

  // Drives YOUR DESIGN from the vector's inputs, and hands over its outputs.
  task dmrs_answer;
    if (v.in_dmrsType != 1 || v.in_maxLength != 1 || v.in_codewords != 1 || v.in_dmrsTypeEnh || v.in_value > 15)
      dmrs_unsupported();
    else begin
      value = v.in_value;
      two_tci_states = v.in_twoTciStates;
      #1 clk = 1;
      #1 clk = 0;
      if (reserved) dmrs_reject();
      dmrs_put(OUT_cdmGroupsWithoutData, cdm_groups_without_data);
      dmrs_put(OUT_frontLoadSymbols, 1);
      // An X in the mask makes an X of the port, which is an error.
      for (int port = 0; port < $bits(port_mask); port++)
        if (port_mask[port] !== 0) dmrs_put(OUT_ports, port * port_mask[port]);
    end
  endtask

  initial begin
    dmrs_run("readmemh");
    $finish(0);
  end
endmodule
