part: Where the microphone stands, and which bands are measured.

procedures:
  free_field:
    title: { en: Correct an outdoor level to the free field, zh: 把户外测量值修正为自由场声级 }
    description:
      en: Applies the correction for the microphone's position and, given the geometry, checks that annex B allows it.
      zh: 按传声器位置修正；给出几何尺寸时，同时核查是否满足附录 B 的条件。
    inputs:
      level: { type: level, label: { en: Measured level, zh: 测量值 }, aliases: [Leq, LAeq, Lmax, 声级, 等效声级] }
      position: position
      octave_bands: { type: boolean, default: false, label: { en: Octave-band level, zh: 倍频带声压级 } }
      low_frequency: low_frequency
      own_correction:
        type: number
        unit: dB
        optional: true
        range: { from: -12, to: 0 }
        label: { en: Correction of your own, zh: 自行确定的修正值 }
        description: { en: For a position that does not meet annex B., zh: 用于不满足附录 B 条件的位置。 }
      reflector_distance: { type: length, label: { en: "Free field: distance to the nearest reflector", zh: 自由场：至最近反射面的距离 } }
      source_distance: { type: length, label: { en: "Free field: distance to the source", zh: 自由场：至声源主要部分的距离 } }
      edge_distance: { type: length, label: { en: "Flush: distance to the wall's edge", zh: 齐平：至墙面边缘的距离 } }
      unevenness: { type: length, range: { from: 0, to: 5 }, label: { en: Unevenness of the wall (±), zh: 墙面不平整度（±） } }
      plate_thickness: { type: length, unit: mm, range: { above: 0, to: 200 }, label: { en: "Flush: thickness of the plate", zh: 齐平：安装板厚度 } }
      plate_width: { type: length, range: { above: 0, to: 5 }, label: { en: "Flush: width of the plate", zh: 齐平：安装板宽度 } }
      plate_height: { type: length, range: { above: 0, to: 5 }, label: { en: "Flush: height of the plate", zh: 齐平：安装板高度 } }
      plate_offset: { type: length, range: { from: 0, to: 5 }, label: { en: "Flush: least distance to the plate's edges and axes", zh: 齐平：至安装板边缘和对称轴的最小距离 } }
      microphone_diameter: { type: length, unit: mm, range: { from: 1, to: 30 }, label: { en: "Flush: diameter of the microphone", zh: 齐平：传声器直径 } }
      above_4_khz: { type: boolean, default: false, label: { en: "Flush: the range goes above 4 kHz", zh: 齐平：频率范围超过 4 kHz } }
      d: { type: length, label: { en: "Facade: distance to the wall d", zh: 反射面前：至墙面的垂直距离 d } }
      b: { type: length, label: { en: "Facade: horizontal distance to its edge b", zh: 反射面前：至边缘的水平距离 b } }
      c: { type: length, label: { en: "Facade: vertical distance to its edge c", zh: 反射面前：至边缘的竖直距离 c } }
      view_angle: { type: number, unit: °, optional: true, range: { from: 0, to: 180 }, label: { en: "Facade: angle of view of the source α", zh: 反射面前：声源视角 α } }
      a_prime: { type: length, label: { en: "Facade: distance to the source along the bisector a′", zh: 反射面前：沿平分线至声源的距离 a′ } }
      d_prime: { type: length, label: { en: "Facade: distance to the wall along the bisector d′", zh: 反射面前：沿平分线至墙面的距离 d′ } }
    requires:
      geometry_suits_position:
        clause: "8.3.1"
        that: >-
          (position == 'free' or not (present(reflector_distance) or present(source_distance)))
          and (position == 'flush' or not (present(edge_distance) or present(microphone_diameter) or plate_measures > 0))
          and (position == 'facade' or facade_measures == 0)
          and (position != 'free' or not present(unevenness))
        input: position
        message: { en: "The position is {position}, but distances of another position are given. Correct one or the other.", zh: "传声器位置为“{position}”，却填写了其他位置的尺寸，请更正。" }
      whole_free_geometry:
        clause: B.1
        that: present(reflector_distance) == present(source_distance)
        input: reflector_distance
        message: { en: Give both reflector_distance and source_distance or neither., zh: reflector_distance 和 source_distance 请都填写或都不填。 }
      whole_flush_geometry:
        clause: B.2
        that: >-
          position != 'flush' or (present(edge_distance) and present(unevenness) and plate_measures in [0, 4])
          or not (present(edge_distance) or present(unevenness) or present(microphone_diameter) or plate_measures > 0)
        input: edge_distance
        message:
          en: A flush position is checked by edge_distance and unevenness, and a plate by plate_thickness, plate_width, plate_height and plate_offset. Give each set whole.
          zh: 齐平位置须给出 edge_distance 和 unevenness；使用安装板时还须给出 plate_thickness、plate_width、plate_height 和 plate_offset。请填写完整。
      whole_facade_geometry:
        clause: B.3
        that: position != 'facade' or facade_measures == 6 or (facade_measures == 0 and not present(unevenness))
        input: d
        message: { en: "A position before a wall is checked by d, b, c, view_angle, a_prime and d_prime. Give all six or none.", zh: 反射面前的位置须按 d、b、c、view_angle、a_prime 和 d_prime 核查，六项请都填写或都不填。 }
      bisector_is_longer:
        clause: B.3
        that: not (present(d) and present(d_prime)) or d_prime >= d
        input: d_prime
        message: { en: "d_prime runs along the bisector to the same distance from the wall, so it cannot be less than d.", zh: d_prime 是沿平分线量到同一离墙距离的长度，不可能小于 d。 }
    conditions:
      reflectors_stated:
        clause: B.1
        label: { en: Distance to reflectors, zh: 至反射面的距离 }
        when: position == 'free'
        needs: reflector_distance
      mounting_stated:
        clause: B.2
        label: { en: Mounting on the wall, zh: 墙面上的安装条件 }
        when: position == 'flush'
        needs: edge_distance
      facade_stated:
        clause: B.3
        label: { en: "Distances to the wall, its edges and the source", zh: 至墙面、墙面边缘和声源的距离 }
        when: position == 'facade'
        needs: d
      flatness_stated:
        clause: B.3
        label: { en: Flatness of the wall, zh: 墙面平整度 }
        when: position == 'facade'
        needs: unevenness
    rules:
      plate_measures:
        clause: B.2
        label: { en: Measures given of the plate, zh: 已填写的安装板尺寸数 }
        value: count(known([plate_width, plate_height, plate_offset])) + count(known([plate_thickness]))
      facade_measures:
        clause: B.3
        label: { en: Measures given of the facade, zh: 已填写的反射面尺寸数 }
        value: count(known([d, b, c, a_prime, d_prime])) + count(known([view_angle]))
      extended:
        clause: B.3
        label: { en: Extended source, zh: 延伸性声源 }
        when: present(view_angle)
        value: view_angle >= 60
      farthest:
        label: { en: Greatest d′, zh: d′ 的最大值 }
        when: present(extended) and present(a_prime)
        cases:
          - { clause: "B.3, formula B.3", when: extended, value: 0.1 * a_prime }
          - { clause: "B.3, formula B.4", value: 0.05 * a_prime }
      nearest:
        label: { en: Least d′, zh: d′ 的最小值 }
        when: present(extended)
        unit: m
        cases:
          - { clause: "B.3, formula B.5", when: extended and not octave_bands, value: 0.5 }
          - { clause: "B.3, formula B.6", when: extended, value: 1.6 }
          - { clause: "B.3, formula B.7", when: not octave_bands, value: 1.0 }
          - { clause: "B.3, formula B.8", value: 5.4 }
      verdict:
        clause: "8.3.1"
        label: { en: The position meets what was checked, zh: 位置是否满足已核查的条件 }
        value: worst(checks)
      correction:
        clause: "8.3.1"
        label: { en: Correction, zh: 修正值 }
        cases:
          - { when: present(own_correction), value: own_correction }
          - { when: (verdict otherwise pass) == pass, value: "position_correction[position]" }
      corrected:
        clause: "8.3.1, 9.1"
        label: { en: Free-field level, zh: 自由场声级 }
        when: present(correction)
        value: level + correction
    checks:
      clear_of_reflectors:
        clause: B.1
        label: { en: Distance to reflectors, zh: 至反射面的距离 }
        when: present(reflector_distance) and present(source_distance)
        value: reflector_distance >= 2 * source_distance
        message:
          en: "The nearest reflector must be twice as far as the source, {2 * source_distance} m, unless it is small and shown not to matter."
          zh: "至最近反射面的距离须达到至声源距离的 2 倍，即 {2 * source_distance} m；能证明影响不大的小反射面除外。"
      low_frequency_clear:
        clause: "8.4.9"
        label: { en: Distance to reflectors for low-frequency sound, zh: 低频声测量时至反射面的距离 }
        when: low_frequency and present(reflector_distance)
        value: reflector_distance >= 16
        message: { en: For low-frequency sound the nearest large reflector must be at least 16 m away., zh: 测量低频声时，距最近的主要反射面至少要 16 m。 }
      low_frequency_position:
        clause: "8.4.9"
        label: { en: Position for low-frequency sound, zh: 低频声的测量位置 }
        when: low_frequency and position == 'facade'
        value: fail
        message: { en: "Low-frequency sound is measured in the free field or on the wall, not in front of it.", zh: 低频声应在自由场中或直接在墙面上测量，不能在反射面前测量。 }
      flush_edge:
        clause: B.2
        label: { en: Distance to the wall's edge, zh: 至墙面边缘的距离 }
        when: present(edge_distance)
        value: edge_distance > 1
        message: { en: The microphone must be more than 1 m from the wall's edge., zh: 传声器至墙面边缘的距离应大于 1 m。 }
      flush_flatness:
        clause: B.2
        label: { en: Flatness of the wall, zh: 墙面平整度 }
        when: position == 'flush' and present(unevenness)
        value: unevenness <= (if plate_measures > 0 then 0.05 else 0.01)
        message: { en: "The wall must be flat within ±0.05 m, or ±0.01 m without a plate.", zh: 墙面平整度应在 ±0.05 m 之内，不用安装板时应在 ±0.01 m 之内。 }
      flush_plate:
        clause: B.2
        label: { en: The plate, zh: 安装板 }
        when: present(plate_thickness) and present(plate_width) and present(plate_height) and present(plate_offset)
        value: plate_thickness <= 25 and min(plate_width, plate_height) >= 0.5 and max(plate_width, plate_height) >= 0.7 and plate_offset > 0.1
        message:
          en: The plate must be at most 25 mm thick and at least 0.5 m by 0.7 m, with the microphone more than 0.1 m from its edges and axes.
          zh: 安装板厚度不应大于 25 mm，尺寸不小于 0.5 m × 0.7 m，传声器至其边缘和对称轴的距离应大于 0.1 m。
      flush_microphone:
        clause: B.2
        label: { en: Size of the microphone, zh: 传声器尺寸 }
        when: present(edge_distance) and (octave_bands or above_4_khz)
        value: if not present(microphone_diameter) then undetermined else if microphone_diameter <= (if above_4_khz then 6.35 else 13) then pass else fail
        reading: { en: "A 6 mm microphone is the quarter-inch one, 6.35 mm.", zh: 6 mm 传声器即 1/4 英寸（6.35 mm）传声器。 }
        message: { en: "microphone_diameter must be at most 13 mm for octave bands, and 6 mm above 4 kHz.", zh: 倍频带测量时传声器直径（microphone_diameter）不应大于 13 mm，4 kHz 以上应为 6 mm。 }
      facade_distance:
        clause: "8.3.1"
        label: { en: Distance to the wall, zh: 至墙面的距离 }
        when: present(d)
        value: d >= 0.5 and d <= 2
        message: { en: The microphone must be 0.5 m to 2 m from the wall., zh: 传声器应在反射面前 0.5 m～2 m 处。 }
      facade_flatness:
        clause: B.3
        label: { en: Flatness of the wall, zh: 墙面平整度 }
        when: position == 'facade' and present(unevenness)
        value: unevenness <= 0.3
        message: { en: The wall must be flat within ±0.3 m., zh: 墙面平整度应在 ±0.3 m 之内。 }
      facade_width:
        clause: "B.3, formula B.1"
        label: { en: Horizontal distance to the edge, zh: 至边缘的水平距离 }
        when: present(b) and present(d)
        value: b >= 4 * d
        message: { en: "b must be at least 4d, {4 * d} m.", zh: "b 应不小于 4d，即 {4 * d} m。" }
      facade_height:
        clause: "B.3, formula B.2"
        label: { en: Vertical distance to the edge, zh: 至边缘的竖直距离 }
        when: present(c) and present(d)
        value: c >= 2 * d
        message: { en: "c must be at least 2d, {2 * d} m.", zh: "c 应不小于 2d，即 {2 * d} m。" }
      reflection_as_strong:
        clause: B.3
        label: { en: The reflection is as strong as the direct sound, zh: 反射声与入射声强度相等 }
        when: present(farthest) and present(d_prime)
        value: d_prime <= farthest
        message: { en: "d′ must be at most {farthest} m, or the reflection is weaker than the direct sound.", zh: "d′ 应不大于 {farthest} m，否则反射声弱于入射声。" }
      clear_of_the_wall:
        clause: B.3
        label: { en: Clear of the +6 dB region, zh: 远离 +6 dB 区域 }
        when: present(nearest) and present(d_prime)
        value: d_prime >= nearest
        message: { en: "d′ must be at least {nearest} m to keep clear of the +6 dB region at the wall.", zh: "d′ 应不小于 {nearest} m，以远离墙面附近的 +6 dB 区域。" }
    notes:
      geometry_unchecked:
        clause: "8.3.1"
        when: not present(verdict) and not present(own_correction)
        text: { en: "No geometry was given, so the conditions of annex B were not checked.", zh: 未给出几何尺寸，未核查附录 B 的条件。 }
      flatness_unchecked:
        clause: B.3
        when: position == 'facade' and present(d) and not present(unevenness) and (verdict otherwise fail) == pass
        text:
          en: "The unevenness of the wall is not given, so its flatness within ±0.3 m was not checked."
          zh: "未给出墙面不平整度，未核查其是否在 ±0.3 m 之内。"
      other_correction_needed:
        clause: "8.3.1"
        when: not present(correction)
        text:
          en: The standard's correction is not shown to hold here, so no free-field level is given. Move the microphone, or give own_correction.
          zh: 不能确认标准的修正值在此适用，故不给出自由场声级。请调整传声器位置，或填写 own_correction。
      own_correction_used:
        clause: "8.3.1"
        when: present(own_correction)
        text:
          en: "A correction of {own_correction} dB, chosen for this position, was used in place of the standard's {position_correction[position]} dB."
          zh: "已用自行确定的修正值 {own_correction} dB 代替标准规定的 {position_correction[position]} dB。"
    outputs: [correction, { level: corrected }, verdict]

  noise_map:
    title: { en: Heights and grid of a noise map, zh: 噪声地图的测点高度和网格 }
    inputs:
      area: { type: area, optional: true }
      height: { type: receiver_height, optional: true, label: { en: Microphone height, zh: 测点离地高度 } }
      levels: { type: levels, optional: true, min_count: 2, label: { en: Levels along one row of grid points, zh: 一排网格点上的声级 }, aliases: [声级] }
      purpose: { type: map_purpose, default: exposure }
    requires:
      something_to_check:
        clause: "8.3.1"
        that: present(area) == present(height) and (present(height) or present(levels))
        input: height
        message: { en: "Give area with height, or levels, or all three.", zh: 请同时填写 area 和 height，或填写 levels，也可三项都填。 }
    conditions:
      height_stated:
        clause: "8.3.1"
        label: { en: Microphone height, zh: 传声器高度 }
        needs: height
      grid_stated:
        clause: "8.3.1, 11.1"
        label: { en: Density of the grid, zh: 网格密度 }
        needs: levels
    rules:
      steps:
        clause: "8.3.1"
        label: { en: Differences between neighbours, zh: 相邻网格点的声级差 }
        when: present(levels)
        value: for i, level in levels where i > 1 give abs(level - required(levels[i - 1]))
      largest_step: { clause: "8.3.1", label: { en: Largest difference between neighbours, zh: 相邻网格点的最大声级差 }, when: present(steps), value: max(steps) }
      allowed_step:
        clause: "8.3.1, 11.1"
        label: { en: Difference allowed, zh: 允许的声级差 }
        unit: dB
        value: if purpose == 'mitigation' then 2 else 5
      verdict: { clause: "8.3.1", label: { en: What was checked is met, zh: 已核查各项是否满足要求 }, value: worst(checks) }
    checks:
      usual_height:
        clause: "8.3.1"
        label: { en: Microphone height, zh: 传声器高度 }
        when: present(area) and present(height)
        value: if area == 'multi_storey' then abs(height - 4.0) <= 0.5 else abs(height - 1.2) <= 0.1 or abs(height - 1.5) <= 0.1
        message:
          en: The height is 4.0 ± 0.5 m among multi-storey housing, and 1.2 ± 0.1 m or 1.5 ± 0.1 m elsewhere. Only permanent monitoring may differ.
          zh: 多层居民区的传声器高度为（4.0±0.5）m，单层居住区和娱乐场所为（1.2±0.1）m 或（1.5±0.1）m；长期监测可用其他高度。
      grid_is_fine:
        clause: "8.3.1, 11.1"
        label: { en: Density of the grid, zh: 网格密度 }
        when: present(steps)
        value: max(steps) <= allowed_step
        message:
          en: "Neighbours differ by more than {allowed_step} dB. Add grid points after point {for i, step in steps where step > allowed_step give i}."
          zh: "相邻网格点相差超过 {allowed_step} dB。请在第 {for i, step in steps where step > allowed_step give i} 点之后加密。"
    outputs: [largest_step, verdict]

  indoor_positions:
    title: { en: Check the microphone positions in a room, zh: 核查室内传声器位置 }
    description:
      en: Give positions and spacing for fixed microphones, or the three figures of a sweep for a moving one.
      zh: 固定测点填写测点数和间距；移动传声器填写三项扫描参数。
    inputs:
      surface_distance: { type: length, optional: false, range: { from: 0, to: 50 }, label: { en: "Least distance to walls, ceiling and floor", zh: 至墙壁、天花板和地面的最小距离 } }
      opening_distance: { type: length, optional: false, range: { from: 0, to: 100 }, label: { en: Least distance to windows and air inlets, zh: 至窗户、进气口的最小距离 } }
      positions: { type: number, whole: true, optional: true, range: { from: 1, to: 100 }, label: { en: Number of positions, zh: 测点数 } }
      spacing: { type: length, range: { from: 0, to: 100 }, label: { en: Least distance between positions, zh: 测点最小间距 } }
      corners: { type: number, whole: true, default: 0, range: { from: 0, to: 100 }, label: { en: Positions 0.5 m from a corner, zh: 距墙角各界面 0.5 m 的测点数 } }
      sweep_radius: { type: length, range: { above: 0, to: 10 }, label: { en: Radius of the sweep, zh: 扫描半径 } }
      sweep_angle: { type: number, unit: °, optional: true, range: { from: 0, to: 90 }, label: { en: Least angle between the sweep and a room surface, zh: 扫描平面与房间界面的最小夹角 } }
      sweep_s: { type: number, unit: s, optional: true, range: { above: 0, to: 3600 }, label: { en: Time of one sweep, zh: 移动周期 } }
      low_frequency: low_frequency
      volume: { type: number, unit: m³, optional: true, range: { above: 0, to: 100000 }, label: { en: Room volume, zh: 房间体积 }, aliases: [容积] }
    requires:
      fixed_or_moving:
        clause: "8.3.2"
        that: >-
          if present(positions) then (present(spacing) or positions == 1) and corners <= positions and not (present(sweep_radius) or present(sweep_angle) or present(sweep_s))
          else present(sweep_radius) and present(sweep_angle) and present(sweep_s)
        input: positions
        message:
          en: Give either positions and spacing, with no more corners than positions, or sweep_radius, sweep_angle and sweep_s.
          zh: 请填写 positions 和 spacing（corners 不能多于 positions），或者填写 sweep_radius、sweep_angle 和 sweep_s。
    conditions:
      volume_stated:
        clause: "8.3.2"
        label: { en: A room under 300 m³, zh: 房间体积小于 300 m³ }
        needs: volume
    rules:
      large: { clause: "8.3.2", label: { en: Large room, zh: 大房间 }, value: (volume otherwise 0) >= 300 }
      least_corners:
        clause: "8.3.2, 8.4.9"
        label: { en: Least number of corner positions, zh: 最少墙角测点数 }
        when: low_frequency
        value: if large and present(positions) then 1 + max(ceiling((positions - 3) / 3), 0) else 1
        reading: { en: A third of the extra positions in a large room is rounded up., zh: 大房间额外测点的三分之一向上取整。 }
      verdict: { clause: "8.3.2", label: { en: What was checked is met, zh: 已核查各项是否满足要求 }, value: worst(checks) }
    checks:
      three_positions:
        clause: "8.3.2"
        label: { en: Number of positions, zh: 测点数 }
        when: present(positions)
        value: positions >= 3
        message:
          en: At least three positions are needed. One may sometimes do, if only the A-weighted level is wanted and low frequencies add little to it.
          zh: 至少需要三个测点。只测 A 声级且低频影响很小时，有时一个测点即可。
      clear_of_surfaces:
        clause: "8.3.2"
        label: { en: Distance to surfaces and openings, zh: 至界面和传声单元的距离 }
        value: surface_distance >= 0.5 and opening_distance >= 1
        message: { en: "Keep at least 0.5 m from walls, ceiling and floor, and 1 m from windows and air inlets.", zh: 距墙壁、天花板和地面至少 0.5 m，距窗户、进气口至少 1 m。 }
      spread_out:
        clause: "8.3.2"
        label: { en: Distance between positions, zh: 测点间距 }
        when: present(spacing)
        value: spacing >= 0.7
        message: { en: Positions must be at least 0.7 m apart., zh: 相邻测点之间至少相距 0.7 m。 }
      sweep:
        clause: "8.3.2"
        label: { en: The sweep, zh: 扫描参数 }
        when: present(sweep_radius) and present(sweep_angle) and present(sweep_s)
        value: sweep_radius >= 0.7 and sweep_angle >= 10 and sweep_s >= 15
        message: { en: "A sweep needs a radius of at least 0.7 m, at least 10° to every surface and at least 15 s.", zh: 扫描半径至少 0.7 m，与任一界面的夹角不小于 10°，周期不小于 15 s。 }
      corner_used:
        clause: "8.3.2, 8.4.9"
        label: { en: Corner positions, zh: 墙角测点 }
        when: present(least_corners)
        value: present(positions) and corners >= least_corners
        message: { en: "Low-frequency sound needs fixed positions, {least_corners} of them in a corner.", zh: "低频声须用固定测点，其中 {least_corners} 个设在墙角。" }
      corners_for_any_volume:
        clause: "8.3.2"
        label: { en: Corner positions whatever the volume, zh: 不论房间体积均足够的墙角测点 }
        when: low_frequency and not present(volume) and present(positions) and corners >= 1
        value: if corners >= 1 + ceiling((positions - 3) / 3) then pass else undetermined
        message:
          en: These corner positions suffice only in a room under 300 m³. Give volume.
          zh: 墙角测点数只在房间体积小于 300 m³ 时才足够，请填写 volume。
    notes:
      large_room:
        clause: "8.3.2"
        when: large
        text: { en: The method is for rooms under 300 m³. A larger one may need more positions., zh: 本方法主要用于体积小于 300 m³ 的房间，更大的房间可能需要更多测点。 }
    outputs: [least_corners, verdict]

  frequency_range:
    title: { en: Check the bands of a frequency analysis, zh: 核查频率分析的频带范围 }
    description:
      en: Finds missing bands, and the bands at either end that add too little to the A-weighted level to need measuring.
      zh: 找出缺少的频带，以及两端对 A 声级影响很小、可以不测的频带。
    inputs:
      spectrum: { type: spectrum, range: { from: -60, to: 160 }, label: { en: Band levels, zh: 频带声压级 }, aliases: [Leq, Lp, 测量值] }
      weighting: weighting
      low_frequency: low_frequency
    rules:
      wanted:
        clause: "8.4.11"
        label: { en: Bands to be measured, zh: 应测量的频带 }
        unit: Hz
        reading:
          en: For low-frequency sound the clause names five bands but calls them third octaves. The range is taken from 16 Hz up, in the spectrum's own bands.
          zh: 对低频声，条文列出五个频带却称之为 1/3 倍频带。此处按频谱自身的带宽，把范围向下扩展到 16 Hz。
        cases:
          - when: is_octave(spectrum)
            value: concat(if low_frequency then [16, 31.5] else [], [63, 125, 250, 500, 1000, 2000, 4000, 8000])
          - value: >-
              concat(if low_frequency then [16, 20, 25, 31.5, 40] else [],
                     [50, 63, 80, 100, 125, 160, 200, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3150, 4000, 5000, 6300, 8000, 10000])
      missing_bands:
        clause: "8.4.11"
        label: { en: Bands missing, zh: 缺少的频带 }
        value: for f in wanted where not present(spectrum[f]) give f
      weighted:
        clause: "8.4.11"
        label: { en: A-weighted band levels, zh: A 计权频带声压级 }
        value: if weighting == 'A' then spectrum else spectrum(frequencies(spectrum), for f, level in spectrum give level + a_weighting(1000 * 10 ^ (band_number(f) / 10)))
      a_level: { clause: "8.4.11", label: { en: A-weighted level, zh: A 声级 }, value: energy_sum(weighted) }
      needed:
        clause: "8.4.11"
        label: { en: Narrowest range that loses under 0.5 dB, zh: A 声级降低不足 0.5 dB 的最窄范围 }
        reading: { en: The 0.5 dB holds for all the bands left out together., zh: 0.5 dB 指所有被排除频带的合计影响。 }
        value: >-
          let ranges = flatten(for low in frequencies(weighted) give
                for high in frequencies(weighted) where high >= low and a_level - energy_sum(between(weighted, low, high)) < 0.5 give between(weighted, low, high))
          give required(sort(ranges, for range in ranges give count(range) - plain(energy_sum(range) - a_level))[1])
      negligible_bands:
        clause: "8.4.11"
        label: { en: Bands that may be left out, zh: 可以排除的频带 }
        value: for f in frequencies(spectrum) where not present(needed[f]) and not (low_frequency and f <= low_frequency_top) give f
    notes:
      range_incomplete:
        clause: "8.4.11"
        when: count(missing_bands) > 0
        text:
          en: "The usual range also has {missing_bands} Hz. Bands may be left out only if they add under 0.5 dB to the A-weighted level, and the report must say so."
          zh: "通常的频率范围还包括 {missing_bands} Hz。只有对 A 声级的影响小于 0.5 dB 的频带才可排除，并须在报告中说明。"
    outputs: [a_level, missing_bands, negligible_bands]
