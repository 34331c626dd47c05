// The checker behind each dmrs_<suite>_bench.svh. Include that file in a module, one suite a module. Apache-2.0.
//
// Write a task dmrs_answer, which reads the inputs v.in_*, may take time, and answers by calling:
//   dmrs_put(OUT_x, value)       once for each item of the output x, in order; never, for one that is absent or empty.
//                                An output that has a default has it then. A boolean is 0 or 1, a word is its code,
//                                and a string of bits is a list.
//   dmrs_put_real(OUT_x, value)  the same for a real. Pilots may have any positive gain, so Q15 integers do as well.
//   dmrs_reject() or dmrs_unsupported()
// Then call dmrs_run(FOLDER) with the folder of the .hex files, after dmrs_skip(OUT_x) for each output that you do not
// compute. It ends in $fatal unless the design conforms. The plusargs are +complete, +only=valid and +only=invalid.

localparam int DMRS_ITEMS_SHOWN = 24;
localparam int DMRS_OUTPUT = 0, DMRS_REJECTED = 1, DMRS_UNSUPPORTED = 2;
localparam int DMRS_PASSED = 0, DMRS_FAILED = 1, DMRS_ERRORS = 2, DMRS_SKIPPED = 3;

logic [DMRS_WIDTH-1:0] dmrs_words[0:DMRS_COUNT], dmrs_alternatives[0:DMRS_ALTERNATIVE_COUNT];
logic [31:0] dmrs_items[0:DMRS_ITEM_COUNT];

// Where each output lies in a word. A width of 0 or a place of -1 means that there is no such member.
logic [8*64-1:0] dmrs_name[0:DMRS_OUTPUTS];
int dmrs_lsb[0:DMRS_OUTPUTS], dmrs_width[0:DMRS_OUTPUTS], dmrs_count_lsb[0:DMRS_OUTPUTS];
int dmrs_count_width[0:DMRS_OUTPUTS], dmrs_has[0:DMRS_OUTPUTS], dmrs_is_signed[0:DMRS_OUTPUTS];
int dmrs_is_long[0:DMRS_OUTPUTS], dmrs_one[0:DMRS_OUTPUTS], dmrs_pair[0:DMRS_OUTPUTS];
// How far an item may be from the expected one.
int dmrs_tolerance[0:DMRS_OUTPUTS];
bit [DMRS_OUTPUTS:0] dmrs_skipped;
// The outputs in which any value passes where the accepted answer has none, and those that it lacks.
bit [DMRS_OUTPUTS:0] dmrs_ignored_where_absent, dmrs_is_absent;

// The design's answer, and the accepted one that it is held against: DMRS_LONGEST items for each output.
real dmrs_given[0:DMRS_OUTPUTS*DMRS_LONGEST], dmrs_right[0:DMRS_OUTPUTS*DMRS_LONGEST];
int dmrs_given_count[0:DMRS_OUTPUTS], dmrs_right_count[0:DMRS_OUTPUTS];
int dmrs_reply;
bit dmrs_is_unknown, dmrs_has_compared, dmrs_has_verdict;
// By output, its first wrong item, or -1.
int dmrs_wrong_at[0:DMRS_OUTPUTS];
// The four counts of the valid vectors, then those of the invalid ones.
int dmrs_counts[0:7];
logic [8*2048-1:0] dmrs_id, dmrs_citation;

task dmrs_put_real(input int field, input real value);
  if (dmrs_given_count[field] < DMRS_LONGEST) dmrs_given[field*DMRS_LONGEST+dmrs_given_count[field]] = value;
  dmrs_given_count[field] = dmrs_given_count[field] + 1;
endtask

task dmrs_put(input int field, input logic signed [63:0] value);
  if (^value === 1'bx) dmrs_is_unknown = 1;
  dmrs_put_real(field, value);
endtask

task dmrs_reject;
  dmrs_reply = DMRS_REJECTED;
endtask

task dmrs_unsupported;
  dmrs_reply = DMRS_UNSUPPORTED;
endtask

task dmrs_skip(input int field);
  dmrs_skipped[field] = 1;
endtask

task dmrs_describe(input int field, input logic [8*64-1:0] name, input int lsb, width, count_lsb, count_width, has,
                   is_signed, is_long, one, pair, tolerance, ignored_where_absent);
  dmrs_name[field] = name;
  dmrs_lsb[field] = lsb;
  dmrs_width[field] = width;
  dmrs_count_lsb[field] = count_lsb;
  dmrs_count_width[field] = count_width;
  dmrs_has[field] = has;
  dmrs_is_signed[field] = is_signed;
  dmrs_is_long[field] = is_long;
  dmrs_one[field] = one;
  dmrs_pair[field] = pair;
  dmrs_tolerance[field] = tolerance;
  dmrs_ignored_where_absent[field] = ignored_where_absent != 0;
endtask

logic [DMRS_WIDTH+63:0] dmrs_word;

function longint dmrs_bits(input int lsb, width, is_signed);
  logic signed [63:0] bits;
  bits = dmrs_word[lsb+:64] << (64 - width);
  if (is_signed) return bits >>> (64 - width);
  return bits >> (64 - width);
endfunction

// Makes dmrs_other, dmrs_right and dmrs_right_count the vector's own answer (0) or one of its alternatives.
task dmrs_unpack(input int answer);
  int count, first;
  real item;
  if (answer == 0) dmrs_other = v;
  else dmrs_other = dmrs_alternatives[v.alternative_first+answer-1];
  dmrs_word = dmrs_other;
  for (int field = 0; field < DMRS_OUTPUTS; field++) begin
    count = dmrs_count_width[field] > 0 ? dmrs_bits(dmrs_count_lsb[field], dmrs_count_width[field], 0) : 1;
    dmrs_is_absent[field] = dmrs_has[field] >= 0 ? !dmrs_word[dmrs_has[field]] : 0;
    if (dmrs_is_absent[field]) count = 0;
    first = dmrs_bits(dmrs_lsb[field], dmrs_width[field], 0);
    for (int at = 0; at < count; at++) begin
      if (dmrs_is_long[field]) item = $signed(dmrs_items[first+at]);
      else item = dmrs_bits(dmrs_lsb[field] + at * dmrs_width[field], dmrs_width[field], dmrs_is_signed[field]);
      dmrs_right[field*DMRS_LONGEST+at] = item / dmrs_one[field];
    end
    dmrs_right_count[field] = count;
  end
endtask

function int dmrs_wrong_item(input int field);
  real miss;
  for (int at = 0; at < dmrs_right_count[field]; at++) begin
    miss = dmrs_given[field*DMRS_LONGEST+at] - dmrs_right[field*DMRS_LONGEST+at];
    if (at >= dmrs_given_count[field] || miss != miss || miss > dmrs_tolerance[field] || -miss > dmrs_tolerance[field])
      return at;
  end
  return dmrs_given_count[field] == dmrs_right_count[field] ? -1 : dmrs_right_count[field];
endfunction

// The first pilot that is wrong once one positive gain, the ratio of the RMS values, is taken out; or -1.
function int dmrs_wrong_pilot(input int re, im);
  real whole, wanted, got, gain, power, error, right, given;
  int count, field;
  count = dmrs_right_count[re];
  whole = 0;
  wanted = 0;
  got = 0;
  for (int part = 0; part < 2; part++) begin
    field = part == 0 ? re : im;
    if (!dmrs_skipped[field] && dmrs_given_count[field] != count) return 0;
    for (int at = field * DMRS_LONGEST; at < field * DMRS_LONGEST + count; at++) begin
      whole = whole + dmrs_right[at] * dmrs_right[at];
      if (!dmrs_skipped[field]) begin
        wanted = wanted + dmrs_right[at] * dmrs_right[at];
        got = got + dmrs_given[at] * dmrs_given[at];
      end
    end
  end
  gain = 1;
  if (wanted > 0) gain = $sqrt(got / wanted);
  if (!(gain > 0)) return 0;
  for (int at = 0; at < count; at++) begin
    power = 0;
    error = 0;
    for (int part = 0; part < 2; part++) begin
      field = part == 0 ? re : im;
      right = dmrs_right[field*DMRS_LONGEST+at];
      given = dmrs_given[field*DMRS_LONGEST+at] / gain;
      power = power + right * right;
      if (!dmrs_skipped[field]) error = error + (given - right) * (given - right);
    end
    if (power < whole / count) power = whole / count;
    if (!(error < DMRS_TOLERANCE * DMRS_TOLERANCE * power || error == 0)) return at;
  end
  return -1;
endfunction

// Holds the design's answer against one accepted answer, and fills in dmrs_wrong_at.
task dmrs_compare(input int answer, output bit agrees);
  int partner;
  dmrs_unpack(answer);
  agrees = dmrs_reply == (dmrs_other.rejected ? DMRS_REJECTED : DMRS_OUTPUT);
  for (int field = 0; field < DMRS_OUTPUTS; field++) begin
    partner = field;
    if (dmrs_pair[field] > 0)
      for (int other = 0; other < DMRS_OUTPUTS; other++)
        if (other != field && dmrs_pair[other] == dmrs_pair[field]) partner = other;
    if (dmrs_skipped[field]) dmrs_wrong_at[field] = -1;
    else if (dmrs_other.rejected || dmrs_reply != DMRS_OUTPUT) dmrs_wrong_at[field] = 0;
    else if (dmrs_is_absent[field] && dmrs_ignored_where_absent[field]) dmrs_wrong_at[field] = -1;
    else begin
      if (dmrs_pair[field] == 0) dmrs_wrong_at[field] = dmrs_wrong_item(field);
      else if (partner < field && !dmrs_skipped[partner]) dmrs_wrong_at[field] = dmrs_wrong_at[partner];
      else dmrs_wrong_at[field] = dmrs_wrong_pilot(field, partner);
      if (dmrs_wrong_at[field] >= 0) agrees = 0;
      if (dmrs_right_count[field] > 0) dmrs_has_compared = 1;
    end
  end
endtask

// The outputs that differ. A long list is shown from its first wrong item on.
task dmrs_write_outputs(input bit is_given);
  int count, first;
  real item;
  for (int field = 0; field < DMRS_OUTPUTS; field++)
    if (dmrs_wrong_at[field] >= 0) begin
      count = is_given ? dmrs_given_count[field] : dmrs_right_count[field];
      first = count > DMRS_ITEMS_SHOWN && dmrs_wrong_at[field] < count ? dmrs_wrong_at[field] : 0;
      $write(" %0s=[", dmrs_name[field]);
      if (first > 0) $write("from item %0d: ", first);
      for (int at = first; at < count && at < DMRS_LONGEST && at < first + DMRS_ITEMS_SHOWN; at++) begin
        if (is_given) item = dmrs_given[field*DMRS_LONGEST+at];
        else item = dmrs_right[field*DMRS_LONGEST+at];
        if (at > first) $write(" ");
        if (item == $floor(item)) $write("%0.0f", item);
        else $write("%0.3f", item);
      end
      if (count > DMRS_ITEMS_SHOWN || count > DMRS_LONGEST) $write(" ... %0d items", count);
      $write("]");
    end
endtask

task dmrs_write_failure;
  bit agrees;
  $write("FAIL %0s", dmrs_id);
  for (int answer = 0; answer <= v.alternative_count; answer++) begin
    dmrs_compare(answer, agrees);
    if (answer == 0) $write("  expected ");
    else $write("  or       ");
    if (dmrs_other.rejected) $write(" rejected");
    else dmrs_write_outputs(0);
    if (answer > 0) begin
      $write(" (reading");
      dmrs_write_readings();
      $write(")");
    end
    $write("\n");
  end
  dmrs_compare(0, agrees);
  $write("  actual   ");
  if (dmrs_reply == DMRS_UNSUPPORTED) $write(" unsupported");
  else if (dmrs_reply == DMRS_REJECTED) $write(" rejected");
  else if (dmrs_is_unknown) $write(" error: X or Z");
  else dmrs_write_outputs(1);
  $write("\n  see       %0s", dmrs_citation);
endtask

task dmrs_grade(input int index);
  int outcome;
  bit agrees;
  v = dmrs_words[index];
  dmrs_reply = DMRS_OUTPUT;
  dmrs_is_unknown = 0;
  for (int field = 0; field < DMRS_OUTPUTS; field++) dmrs_given_count[field] = 0;
  dmrs_answer();
  dmrs_put_defaults();
  v = dmrs_words[index];
  outcome = DMRS_FAILED;
  if (dmrs_reply == DMRS_UNSUPPORTED && !$test$plusargs("complete")) outcome = DMRS_SKIPPED;
  else if (dmrs_reply == DMRS_OUTPUT && dmrs_is_unknown) outcome = DMRS_ERRORS;
  for (int answer = 0; answer <= v.alternative_count && outcome == DMRS_FAILED; answer++) begin
    dmrs_compare(answer, agrees);
    if (agrees) outcome = DMRS_PASSED;
  end
  if (outcome == DMRS_FAILED || outcome == DMRS_ERRORS) dmrs_write_failure();
  if (v.rejected) outcome = outcome + 4;
  dmrs_counts[outcome] = dmrs_counts[outcome] + 1;
endtask

// $readmemh only warns of a file that is missing or cut short, and leaves X behind.
task dmrs_open(input string path, output int file);
  file = $fopen(path, "r");
  if (file == 0) $fatal(1, "cannot open %s", path);
endtask

task dmrs_load(input string stem);
  int file;
  string path;
  path = {stem, ".hex"};
  dmrs_open(path, file);
  $fclose(file);
  $readmemh(path, dmrs_words, 0, DMRS_COUNT - 1);
  if (^dmrs_words[DMRS_COUNT-1] === 1'bx) $fatal(1, "%s is cut short", path);
  if (DMRS_ALTERNATIVE_COUNT > 0) begin
    path = {stem, ".alternatives.hex"};
    $readmemh(path, dmrs_alternatives, 0, DMRS_ALTERNATIVE_COUNT - 1);
    if (^dmrs_alternatives[DMRS_ALTERNATIVE_COUNT-(DMRS_ALTERNATIVE_COUNT>0)] === 1'bx)
      $fatal(1, "cannot open %s, or it is cut short", path);
  end
  if (DMRS_ITEM_COUNT > 0) begin
    path = {stem, ".items.hex"};
    $readmemh(path, dmrs_items, 0, DMRS_ITEM_COUNT - 1);
    if (^dmrs_items[DMRS_ITEM_COUNT-(DMRS_ITEM_COUNT>0)] === 1'bx) $fatal(1, "cannot open %s, or it is cut short", path);
  end
endtask

function int dmrs_faults(input int first);
  return dmrs_counts[first+DMRS_FAILED] + dmrs_counts[first+DMRS_ERRORS];
endfunction

function int dmrs_judged(input int first);
  return dmrs_counts[first+DMRS_PASSED] + dmrs_faults(first);
endfunction

task dmrs_conclude;
  bit fails, proves_nothing;
  dmrs_has_verdict = 1;
  fails = dmrs_faults(0) > 0 || (dmrs_skipped != 0 && $test$plusargs("complete"));
  if (dmrs_judged(0) > 0) proves_nothing = dmrs_skipped != 0 && !dmrs_has_compared && !fails;
  else proves_nothing = dmrs_counts[DMRS_SKIPPED] > 0 || dmrs_judged(4) == 0;
  $write("%0s: ", DMRS_SUITE);
  if (proves_nothing) $write("INCONCLUSIVE: no output of a valid vector was compared");
  else if (fails) $write("FAILS");
  else if (dmrs_judged(0) == 0) $write("NOT TESTED");
  else if (dmrs_skipped != 0 || dmrs_counts[DMRS_SKIPPED] + dmrs_counts[4+DMRS_SKIPPED] > 0) $write("PARTIAL");
  else $write("CONFORMS");
  if (!proves_nothing && !fails && dmrs_faults(4) > 0) $write(", but FAILS on invalid inputs");
  for (int first = 0; first < 8; first += 4) begin
    $write("\n  %0d ", dmrs_judged(first) + dmrs_counts[first+DMRS_SKIPPED]);
    if (first > 0) $write("in");
    $write("valid vectors: %0d passed, %0d failed, %0d errors, %0d unsupported", dmrs_counts[first+DMRS_PASSED],
           dmrs_counts[first+DMRS_FAILED], dmrs_counts[first+DMRS_ERRORS], dmrs_counts[first+DMRS_SKIPPED]);
  end
  $write("\n");
  if (proves_nothing || fails || dmrs_faults(4) > 0) $fatal(1, "%0s did not pass", DMRS_SUITE);
endtask

task dmrs_run(input string folder);
  int names;
  string stem, only;
  if (!$value$plusargs("only=%s", only)) only = "all";
  if (only != "all" && only != "valid" && only != "invalid") $fatal(1, "+only=%s: choose valid or invalid", only);
  stem = $sformatf("%s/%0s", folder, DMRS_FILE);
  dmrs_describe_outputs();
  dmrs_load(stem);
  dmrs_open({stem, ".names.txt"}, names);
  for (int at = 0; at < 8; at++) dmrs_counts[at] = 0;
  for (int index = 0; index < DMRS_COUNT; index++) begin
    if ($fgets(dmrs_id, names) == 0) $fatal(1, "%s.names.txt is cut short", stem);
    if ($fgets(dmrs_citation, names) == 0) $fatal(1, "%s.names.txt is cut short", stem);
    v = dmrs_words[index];
    if (only == "all" || v.rejected == (only == "invalid")) dmrs_grade(index);
  end
  $fclose(names);
  dmrs_conclude();
endtask

// A design that never answers lets the simulation run out of events, which would otherwise end it with success.
final if (!dmrs_has_verdict) $fatal(1, "%0s: the simulation ended before the last vector", DMRS_SUITE);
