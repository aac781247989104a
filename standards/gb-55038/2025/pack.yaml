format: 1
id: gb-55038
edition: "2025"
revision: 2
name: GB 55038-2025
title: { en: Project code for residential building, zh: 住宅项目规范 }
in_force: { from: 2025-05-01 }
provenance: secondary
partial: { en: Only the field sound insulation of walls and floors between dwellings., zh: 仅含住宅分户墙和分户楼板的现场隔声要求。 }
rounding: half_even
uses: { gb: gb-t-50121@2005 }

include: [dwellings, examples, released]
clauses: { airborne: "6.1.2", impact: "6.1.2" }

tables:
  airborne_limit:
    clause: "6.1.2"
    label: { en: "Least DnT,w + C between dwellings", zh: "分户墙、分户楼板两侧房间之间 DnT,w + C 的下限" }
    unit: dB
    keys: [room]
    local: higher_only
    rows:
      - { room: bedroom, value: 50 }
      - { room: other, value: 48 }
  impact_limit:
    clause: "6.1.2"
    label: { en: "Greatest L'nT,w of a floor between dwellings", zh: "分户楼板 L'nT,w 的上限" }
    unit: dB
    keys: [room]
    local: lower_only
    rows:
      - { room: bedroom, value: 65 }
      - { room: other, value: 65 } # living rooms

procedures:
  party_airborne:
    notes:
      taken_as_bedroom:
        clause: "6.1.2"
        when: count(distinct(verdict_by_room)) > 1
        text:
          en: "The verdict depends on the kind of room (room), which is not stated. A bedroom needs {airborne_limit['bedroom']} dB, and any other room {airborne_limit['other']} dB."
          zh: "是否符合取决于房间类型（room），记录未注明该项。卧室要求 {airborne_limit['bedroom']} dB，其他房间要求 {airborne_limit['other']} dB。"
  party_impact:
    notes:
      living_rooms_only:
        clause: "6.1.2"
        when: judged_room == 'other'
        text:
          en: The limit is for the floors of bedrooms and living rooms. It does not bind other rooms, such as a kitchen.
          zh: 该限值适用于卧室和起居室的楼板，不适用于厨房等其他房间。
