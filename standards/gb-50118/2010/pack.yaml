format: 1
id: gb-50118
edition: "2010"
revision: 2
name: GB 50118-2010
title: { en: Code for design of sound insulation of civil buildings, zh: 民用建筑隔声设计规范 }
in_force: { from: 2011-06-01 }
provenance: secondary
partial: { en: Only the field sound insulation of walls and floors between dwellings., zh: 仅含住宅分户墙和分户楼板的现场隔声要求。 }
rounding: half_even
uses: { gb: gb-t-50121@2005 }

include: [dwellings, examples, released]
clauses: { airborne: "4.2.2", impact: "4.2.7" }

tables:
  airborne_limit:
    clause: "4.2.2"
    label: { en: "Least DnT,w + C between dwellings", zh: "分户墙、分户楼板两侧房间之间 DnT,w + C 的下限" }
    unit: dB
    keys: [room]
    local: higher_only
    rows:
      - { room: bedroom, value: 45 }
      - { room: other, value: 45 }
  impact_limit:
    clause: "4.2.7"
    label: { en: "Greatest L'nT,w of a floor between dwellings", zh: "分户楼板 L'nT,w 的上限" }
    unit: dB
    keys: [room]
    local: lower_only
    rows:
      - { room: bedroom, value: 75 }
      - { room: other, value: 75 }

procedures:
  party_airborne:
    notes:
      repealed:
        clause: "4.2.2"
        when: true
        text:
          en: This clause was repealed on 2025-05-01, when GB 55038-2025 came into force with higher limits.
          zh: 本条自 2025-05-01 起废止，同日实施的 GB 55038-2025 规定了更高的要求。
