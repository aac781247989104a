part: The class of the sound level meter.

choices:
  meter_class:
    clause: $meter
    label: { en: Meter class, zh: 声级计级别 }
    aliases: [声级计等级, 仪器级别, 仪器等级, 仪器精度, 准确度等级]
    values:
      "0": { en: class 0, zh: 0级, aliases: [0型, type 0] }
      "1": { en: class 1, zh: 1级, aliases: [1型, Ⅰ型, Ⅰ级, 一级, type 1] }
      "2": { en: class 2, zh: 2级, aliases: [2型, Ⅱ型, Ⅱ级, 二级, type 2] }
      "3": { en: class 3, zh: 3级, aliases: [3型, type 3] }

types:
  stated_class: { type: meter_class, optional: true }

pieces:
  class_2_meter:
    conditions:
      meter_class:
        clause: $meter
        label: { en: Meter class, zh: 声级计级别 }
        needs: meter_class
        that: meter_class != '3'
        message: { en: The meter must be of class 2 or better., zh: 声级计的性能应不低于 2 型。 }
