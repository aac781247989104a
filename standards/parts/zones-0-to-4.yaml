part: The five zones as they stood before GB 3096-2008 split zone 4.

choices:
  zone:
    clause: $zones
    label: { en: Zone, zh: 功能区类别 }
    aliases: [功能区, 声环境功能区, 声环境功能区类别, 区域类别]
    local: free
    values:
      "0": { en: zone 0, zh: 0类, aliases: [0类区, 零类] }
      "1": { en: zone 1, zh: 1类, aliases: [1类区, 一类, Ⅰ类, Ⅰ类区, Ⅰ, I类, I类区, I] }
      "2": { en: zone 2, zh: 2类, aliases: [2类区, 二类, Ⅱ类, Ⅱ类区, Ⅱ, II类, II类区, II] }
      "3": { en: zone 3, zh: 3类, aliases: [3类区, 三类, Ⅲ类, Ⅲ类区, Ⅲ, III类, III类区, III] }
      "4": { en: zone 4, zh: 4类, aliases: [4类区, 四类, Ⅳ类, Ⅳ类区, Ⅳ, IV类, IV类区, IV, 4a, 4b, 4a类, 4b类, 4a类区, 4b类区] } # GB 3096-2008 splits it into 4a and 4b
