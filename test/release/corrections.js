// Wrong results of the release that have been put right. `covers` matches the lines that the release test would
// otherwise report; a correction without it lies outside the record, and has its test in its own area.
module.exports = [
  {
    was: "A blackout waited behind a lost poll or a dead ID, and an earlier open or input change could undo it.",
    is: "Queries give way to it, it cancels the opens that its address may cover, and the shutter is closed again.",
  },
  {
    was: "A healthy projector could stay out of reach: after a mains cut, a second controller or a late greeting.",
    is: "The next command works. A class 2 command to a class 1 PJLink device is UNSUPPORTED, not TIMEOUT.",
  },
  {
    was: "A serial adapter's echo counted as success, status kept old values, and an old `msg.failed` stayed.",
    is: "An echo is no reply, status drops what is out of date, and success removes `msg.failed`.",
  },
  {
    was: "A `latestOnly` value could pass a plain change, so that an older value won.",
    is: "The newest value wins.",
  },
  {
    was: "A payload could have any size, and a circular one failed without a code.",
    is: "Over 1 MB, over 1,000 keys or circular, it is INVALID_VALUE.",
  },
  {
    was: "A node whose projector was deleted acted on a hidden group, or on all.",
    is: "It acts on nobody.",
  },
  {
    was: "Names matched whatever stood between their digits, so `Room 1-12` could reach `Room 11-2`.",
    is: "A separator between digits counts, and so does the minus in `Level -1`.",
  },
  {
    was: "A host with leading zeros was read as octal, and two spellings of one host were two lines.",
    is: "It is decimal, and one port is one line.",
  },
  {
    was: "A password such as ${NOT_SET} was sent as it stood.",
    is: "It is BAD_CONFIG, and names the variable.",
  },
  {
    was: "Of equal DMX sources the latest packet counted, per-address priorities did not, and sACN acted from the start.",
    is: "Sources merge, and sACN is only listened to for the first 1.5 s. A flickering shutter channel stays closed.",
  },
  {
    was: "The empty MQTT message that deletes a retained command ran that command, and a payload could have any size.",
    is: "An empty `set` or `cue` does nothing, and a payload over 64 KB is INVALID_VALUE.",
  },
  {
    was: "The MQTT `status` stayed online when the node was disabled.",
    is: "The node publishes offline as it stops.",
  },
  {
    was: "A code that stands for one value or one step (PON, POF, AUU, DZD, VXX:LOPI2_) could send another code.",
    is: "It sends that code, or is refused.",
    covers: /^\S+ (power as PON|digitalZoom as DZD|volume as AU[UD]): .* is \["(INVALID_VALUE|UNSUPPORTED)"\]$/,
  },
  {
    was: "A query's code, such as QPW, changed its setting in a cue, on a DMX channel, or with no action given.",
    is: "It is UNSUPPORTED there.",
  },
  {
    was: "A bare number was a wire code where the menu counts otherwise: Hitachi's colorTemperature 1 was 3 LOW.",
    is: "It is refused.",
    covers: /^\S+ (lampSelect|colorTemperature) set "?[12]"?: .* is \["INVALID_VALUE"\]$/,
  },
  {
    was: 'A Hitachi read a number as decimal and its digits as hex: input 11 was the network, and "11" HDBaseT.',
    is: "Digits that name two choices are refused. The name, 0x11 and 11h are taken.",
    covers: /^(CP-\w+|hitachi) \w+ set "?\d\d"?: .* is \["INVALID_VALUE"\]$/,
  },
  {
    was: "The generic Panasonic refused a colour temperature, light output or blanking that later models take.",
    is: "Its limits are the widest of the lists. A DMX channel spans the same values as before.",
    covers:
      /^panasonic ((colorTemperature|blanking\w+) > max: was \d+, is (13000|[23]\d{3})|\w+Output > min: was 10, is 5)$/,
  },
  {
    was: "The generic Panasonic gave the bare code of a later operating mode, installation or test pattern: +00021.",
    is: "It gives the name, quiet1, and still takes the code.",
  },
  {
    was: "Panasonic's binary commands (the self check, the PT-D5700's lens) were UNSUPPORTED on `lan`.",
    is: "They are sent as hex text.",
  },
  {
    was: "The generic Hitachi's hours wrapped at 256 on later models, and their faults were bare errors: error-13.",
    is: "It reads the high part too, and names the fault. A lamp warning is a warning.",
  },
  {
    was: "A backup taken in standby or during warm-up lacked settings, and looked like a whole one.",
    is: "It asks again where the warm-up has ended, and else gives the same output and raises PARTIAL.",
  },
];
