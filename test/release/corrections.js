// Wrong results of the release that have been put right. `covers` matches the lines that the release test would
// otherwise report; a correction without it lies outside the record, and has its test in its own area.
module.exports = [
  {
    was: "Panasonic's binary commands (the self check, the PT-D5700's lens) were UNSUPPORTED on `lan`.",
    is: "They are sent as hex text.",
  },
];
