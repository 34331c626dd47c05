// YOUR DESIGN goes here. This one decodes the antenna ports field of DCI format 1_1 for dmrs-Type 1, maxLength 1 and
// one codeword (TS 38.212 Tables 7.3.1.2.2-1 and -1A), one clock after its input.
module antenna_port_decoder (
    input  logic       clk,
    input  logic [3:0] value,
    input  logic       two_tci_states,
    output logic       reserved,
    output logic [1:0] cdm_groups_without_data,
    output logic [3:0] port_mask                 // Bit p is set for DM-RS port p.
);
  logic [5:0] row;  // The CDM groups without data, then the ports.

  always_comb
    case (value)
      4'd0:    row = {2'd1, 4'b0001};
      4'd1:    row = {2'd1, 4'b0010};
      4'd2:    row = {2'd1, 4'b0011};
      4'd3:    row = {2'd2, 4'b0001};
      4'd4:    row = {2'd2, 4'b0010};
      4'd5:    row = {2'd2, 4'b0100};
      4'd6:    row = {2'd2, 4'b1000};
      4'd7:    row = {2'd2, 4'b0011};
      4'd8:    row = {2'd2, 4'b1100};
      4'd9:    row = {2'd2, 4'b0111};
      4'd10:   row = {2'd2, 4'b1111};
      4'd11:   row = {2'd2, 4'b0101};
      4'd12:   row = two_tci_states ? {2'd2, 4'b1101} : 6'd0;
      default: row = 6'd0;
    endcase

  always_ff @(posedge clk) begin
    reserved <= row == 6'd0;
    {cdm_groups_without_data, port_mask} <= row;
  end
endmodule
