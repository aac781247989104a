format: 1
id: gb-55038
edition: "2025"
revision: 2
name: GB 55038-2025
title: { en: Project code for residential building, zh: 住宅项目规范 }
in_force: { from: 2025-05-01 }
provenance: secondary
partial: { en: Only the limits of noise and sound insulation in 6.1., zh: 仅含第 6.1 节的噪声和隔声限值。 }
rounding: half_even
uses: { gb: gb-t-50121@2005, gb_t_19889_4: gb-t-19889.4@2005, gb_t_19889_7: gb-t-19889.7@2005 }

include: [dwellings, dwelling-elements, room-level, structure-borne, field-tests, examples, released]
clauses: { airborne: "6.1.2", impact: "6.1.2", element: "6.1.3", window: "6.1.3", room_level: "6.1.4" }

choices:
  element:
    clause: "6.1.3"
    label: { en: Element, zh: 构件类型 }
    aliases: [构件, 构件名称]
    values:
      outer_wall: { en: outer wall, zh: 外墙 }
      window: { en: window, zh: 外窗 }
      outer_door: { en: outer door, zh: 外门, aliases: [阳台门] }

parameters:
  outer_wall_limit:
    clause: "6.1.3"
    label: { en: Least Rw + Ctr of an outer wall, zh: 外墙 Rw + Ctr 的下限 }
    provenance: text
    value: 45
    unit: dB
    range: { from: 0, to: 100 }
    local: higher_only
  drainage_limit:
    clause: "6.1.4"
    label: { en: Greatest level of drainage noise in a bedroom, zh: 卧室内排水噪声等效声级的上限 }
    provenance: text
    value: 33
    unit: dB
    range: { from: 0, to: 100 }
    local: lower_only

tables:
  airborne_limit:
    clause: "6.1.2"
    label: { en: "Least DnT,w + C between dwellings", zh: "分户墙、分户楼板两侧房间之间 DnT,w + C 的下限" }
    provenance: text
    unit: dB
    keys: [room]
    local: higher_only
    rows:
      - { room: bedroom, value: 50 }
      - { room: other, value: 48 }
  impact_limit:
    clause: "6.1.2"
    label: { en: "Greatest L'nT,w of a floor between dwellings", zh: "分户楼板 L'nT,w 的上限" }
    provenance: text
    unit: dB
    keys: [room]
    local: lower_only
    rows:
      - { room: bedroom, value: 65 }
      - { room: other, value: 65 } # living rooms
  window_limit:
    clause: "6.1.3"
    label: { en: Least Rw + Ctr of an outer door or window, zh: 外门窗 Rw + Ctr 的下限 }
    provenance: text
    unit: dB
    keys: { room: any_room, trunk_route: boolean }
    local: higher_only
    rows:
      - { room: bedroom, trunk_route: true, value: 35 }
      - { room: bedroom, trunk_route: false, value: 30 }
      - { room: [living_room, other], trunk_route: [true, false], value: 30 }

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

  element_airborne:
    include: dwelling_element
    inputs: [
      element, { spectrum: reduction_index }, rw, c, ctr, rw_c, rw_ctr, { room: room_behind }, trunk_route,
      { quantity: stated_quantity }, { date: record_date },
      ]
    rules:
      added_term: { value: "'Ctr'" }
      strict: { value: false }
      limits: { value: "if element == 'outer_wall' then [outer_wall_limit] else window_limits" }

  drainage:
    include: level_in_room
    title: { en: Judge drainage noise in a bedroom, zh: 卧室内排水噪声评价 }
    description:
      en: Judges the equivalent level in a bedroom while the bathroom above drains. Where the riser runs, and its wrapping, are not judged.
      zh: 评价上层卫生间排水时卧室内的等效声级。不评价排水立管的位置及其隔声包覆。
    inputs:
      level: { type: indoor_level, aliases: [Leq, LAeq, measured, drainage noise, 排水噪声, 测量值, 实测值] }
      room: { type: any_room, default: bedroom }
      date: record_date
    requires:
      in_a_bedroom:
        clause: "6.1.4"
        that: room == 'bedroom'
        input: room
        message:
          en: Drainage noise is limited only in bedrooms. Leave other rooms out.
          zh: 排水噪声限值只适用于卧室，请去掉其他房间的记录。
    rules:
      limits: { value: "[drainage_limit]" }
      setting: { text: { en: drainage noise in a bedroom, zh: 卧室内排水噪声 } }
    summary: [level, limit, verdict]
    levels_in: dB(A)

  structure_borne: { include: structure_borne }
