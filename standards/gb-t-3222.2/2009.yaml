format: 1
id: gb-t-3222.2
edition: "2009"
revision: 2
name: GB/T 3222.2-2009
title:
  en: "Description, measurement and assessment of environmental noise, part 2: determination of environmental noise levels"
  zh: 声学 环境噪声的描述、测量与评价 第2部分：环境噪声级测定
in_force: { from: 2009-12-01 }
provenance: text
superseded:
  en: GB/T 3222.2-2009 adopts ISO 1996-2:2007. A later edition exists, ISO 1996-2:2017, and probably GB/T 3222.2-2022. Check which edition your work must follow.
  zh: GB/T 3222.2-2009 等同采用 ISO 1996-2:2007。该国际标准已有新版 ISO 1996-2:2017，可能也已有 GB/T 3222.2-2022。请确认应执行的版本。
rounding: half_even
remarks:
  - { en: Identical to ISO 1996-2:2007., zh: 等同采用 ISO 1996-2:2007。 }

choices:
  source:
    clause: "6.1"
    label: { en: Source, zh: 声源类型 }
    aliases: [声源, 噪声源]
    values:
      road: { en: road traffic, zh: 道路交通, aliases: [道路, 公路] }
      rail: { en: rail traffic, zh: 轨道交通, aliases: [铁路] }
      aircraft: { en: air traffic, zh: 空中交通, aliases: [飞机] }
      industry: { en: industrial plant, zh: 工业设备, aliases: [工业] }
  quantity:
    clause: "6.1"
    label: { en: Quantity, zh: 测量量 }
    values:
      leq: { en: Leq measured directly, zh: 直接测量的 Leq }
      exposure: { en: Leq from exposure levels, zh: 由暴露声级求 Leq, aliases: [LE, LAE, SEL] }
      lmax: { en: Lmax, zh: 最大声级 }
      lmax_percentile: { en: a percentile of Lmax, zh: 最大声级的分布百分数 }
  period:
    clause: "7.2"
    label: { en: Period, zh: 时段 }
    values:
      day: { en: day, zh: 昼间 }
      night: { en: night, zh: 夜间 }
  situation:
    clause: A.4
    label: { en: Situation, zh: 高低情况 }
    values:
      high: { en: high, zh: 高 }
      low: { en: low, zh: 低 }
  sun_zone:
    clause: A.5
    label: { en: Zone of the sun's height, zh: 太阳高度分区 }
    reading:
      en: Figures A.3 and A.4 are missing from the scan that was transcribed, so the zone is an input.
      zh: 所据扫描件缺失图 A.3、图 A.4，故分区由使用者给出。
    values:
      A: { en: "A, sun at 40° to 60°", zh: A 区（太阳高度 40°～60°）, aliases: [A区] }
      B: { en: "B, sun at 25° to 40°", zh: B 区（太阳高度 25°～40°）, aliases: [B区] }
      C: { en: "C, other daytime", zh: C 区（白天其余时间）, aliases: [C区] }
      night: { en: night, zh: 夜间 }
      D: { en: "D, 1.5 h after sunrise or before sunset", zh: D 区（日出后、日落前 1.5 h）, aliases: [D区] }
      AA: { en: "AA, sun above 60°", zh: AA 区（太阳高度大于 60°）, aliases: [AA区] }
  sky:
    clause: table A.1
    label: { en: Cloud cover, zh: 云层覆盖 }
    values:
      dense: { en: "8/8, thick and dense", zh: 8/8 厚且密 }
      cloudy: { en: cloudy, zh: 多云 }
      clear: { en: clear or little cloud, zh: 晴或少云 }
  position:
    clause: "8.3.1"
    label: { en: Microphone position, zh: 传声器位置 }
    values:
      free: { en: free field, zh: 自由场 }
      flush: { en: flush with a surface, zh: 与反射面齐平, aliases: [齐平, 墙面] }
      facade: { en: in front of a surface, zh: 反射面前, aliases: [墙前] }
  area:
    clause: "8.3.1"
    label: { en: Kind of area, zh: 区域类型 }
    values:
      multi_storey: { en: multi-storey housing, zh: 多层居民区 }
      single_storey: { en: single-storey housing or recreation, zh: 单层居住区或娱乐场所 }
  map_purpose:
    clause: "11.1"
    label: { en: Purpose of the map, zh: 绘图目的 }
    values:
      exposure: { en: overall exposure, zh: 总噪声暴露 }
      mitigation: { en: choosing noise control or compensation, zh: 选择减噪措施或补偿 }
  sampling:
    clause: "8.4.4"
    label: { en: What was sampled, zh: 采样量 }
    values:
      leq: { en: short Leq, zh: 短时 Leq }
      fast: { en: LF, zh: F 计权声级, aliases: [F, 快档] }
      slow: { en: LS, zh: S 计权声级, aliases: [S, 慢档] }
  weighting:
    clause: "8.4.11"
    label: { en: Frequency weighting, zh: 频率计权 }
    values:
      A: { en: A-weighted, zh: A 计权 }
      Z: { en: unweighted, zh: 不计权, aliases: [Lin, 线性, Z计权] }

parameters:
  instrument_uncertainty:
    clause: table 1
    label: { en: Standard uncertainty of a class 1 instrument, zh: 1 级仪器的标准不确定度 }
    value: 1.0
    unit: dB
  usual_coverage_factor:
    clause: "4, table 1"
    label: { en: Coverage factor, zh: 包含因子 }
    value: 2
    range: { from: 1, to: 3 }
    local: free
  lowest_meter_class:
    clause: "5.1"
    label: { en: Lowest class of instrument allowed, zh: 允许的最低仪器级别 }
    value: 2
    range: { from: 1, to: 2 }
    local: lower_only
  drift_limit:
    clause: "5.2"
    label: { en: Largest change between the two calibration checks, zh: 测量前后校准示值的最大偏差 }
    value: none
    unit: dB
    range: { above: 0, to: 3 }
    local: free
    reading:
      en: The clause asks for both checks but sets no tolerance. The change is reported, and judged only if a local rule sets one.
      zh: 条文要求测量前后校验，但未规定允差。结果给出偏差值，仅当地方规则规定了允差时才作评价。
  calibration_interval:
    clause: "5.2"
    label: { en: Longest time between checks in a long measurement, zh: 长时间测量中两次校准的最长间隔 }
    value: 24
    unit: h
    range: { above: 0, to: 168 }
    local: free
    reading: { en: The clause gives once or twice a day as an example., zh: 条文以每天一次或两次为例。 }

  line_spread:
    clause: C.2.2
    label: { en: Effective bandwidth of the Hanning window in lines, zh: 汉宁窗有效分析带宽与谱线间距之比 }
    value: 1.5
  least_averaging_time: { clause: C.2.2, label: { en: Least averaging time, zh: 最短平均时间 }, value: 60, unit: s }
  widest_analysis: { clause: C.2.2, label: { en: Bound on the effective bandwidth as a share of the critical band, zh: 有效分析带宽占临界频带的比例上界 }, value: 0.05 }
  widest_tone: { clause: "C.2.3.1, C.4.3", label: { en: Bound on a tone's width as a share of the critical band, zh: 有调声带宽占临界频带的比例上界 }, value: 0.10 }
  width_depth: { clause: "C.2.3.1, C.4.3", label: { en: Depth at which a peak's width is taken, zh: 峰值带宽的下降量 }, value: 3, unit: dB }
  tone_rise: { clause: C.4.3, label: { en: Least rise of a tone over the lines beside its pause, zh: 有调声高出噪声暂停两侧谱线的最小值 }, value: 6, unit: dB }
  tone_depth: { clause: "C.2.3.1, C.4.3", label: { en: Depth to which lines belong to a tone, zh: 划为有调声的谱线与最大声级之差 }, value: 6, unit: dB }
  significant_depth: { clause: C.2.3.2, label: { en: Depth to which tones count in placing a band, zh: 参与确定中心频率的有调声与最大者之差 }, value: 10, unit: dB }
  lowest_centre: { clause: C.2.3.2, label: { en: Centre of the lowest critical band, zh: 最低临界频带的中心频率 }, value: 50, unit: Hz }
  largest_seek_step: { clause: C.4.2, label: { en: Largest tone-seek criterion, zh: 有调声搜索判据的最大值 }, value: 4, unit: dB }
  merge_ratio:
    clause: C.2.2
    label: { en: Ratio between the line spacings that are searched (ours), zh: 所搜索的相邻两种谱线间距之比（自定） }
    value: 1.41
    range: { from: 1.01, to: 4 }
    reading:
      en: Our own figure. The clause allows any bandwidth under its bound, and this sets how densely they are tried.
      zh: 本规则包自定的数值。条文允许上界以内的任何分析带宽，此值决定试算的疏密。
  widest_outline:
    clause: C.4.3
    label: { en: Widest spacing of the lines that outline a broad maximum as a share of the critical band (ours), zh: 勾画宽峰范围所用谱线间距占临界频带的比例上限（自定） }
    value: 0.12
    reading:
      en: Our own figure. The clause counts a varying tone's broad maximum whole, but does not say where a ragged one ends. Lines coarser than C.2.2 allows serve only to find those ends, and never give a narrow tone.
      zh: 本规则包自定的数值。条文把变频有调声的宽峰整体计入，但未说明不规则的宽峰到何处为止。粗于 C.2.2 要求的谱线只用于确定其范围，不用于判定窄带的有调声。
  longest_pause:
    clause: C.4.4
    label: { en: Longest pause of a further search as a share of the regression's range (ours), zh: 补充搜索中噪声暂停占回归范围的比例上限（自定） }
    value: 0.67
    reading:
      en: Our own figure. It leaves a third of the range for noise lines.
      zh: 本规则包自定的数值，使回归范围内留有三分之一的噪声谱线。
  least_clearance:
    clause: C.4.3
    label: { en: Least rise of a further tone's mean line over the noise beside it (ours), zh: 补充搜索所得有调声的平均谱线声级高出两侧噪声的最小值（自定） }
    value: 3
    unit: dB
    range: { above: 0, to: 6 }
    reading:
      en: Our own figure. With less, the lines hold more noise than tone, as when a large step opens a long pause in ragged noise.
      zh: 本规则包自定的数值。低于此值时谱线中的噪声多于有调声，例如较大的搜索判据在不规则噪声中划出很长的噪声暂停。
  least_gain:
    clause: C.4.3
    label: { en: Least gain in level for which a further tone replaces those first found (ours), zh: 补充搜索所得有调声取代首次搜索结果所需的最小声级增量（自定） }
    value: 1
    unit: dB
    reading:
      en: Our own figure. It is above the 0.8 dB that a steady tone can lose between two lines, so such a tone keeps its first result.
      zh: 本规则包自定的数值。它大于稳态纯音位于两条谱线之间时可能损失的 0.8 dB，故此类有调声保持首次搜索的结果。
  faintest_further_tone:
    clause: C.4.3
    label: { en: Least audibility of a further tone (ours), zh: 补充搜索所得有调声的最小可听度（自定） }
    value: -6
    unit: dB
    reading:
      en: Our own figure, 10 dB under the audibility at which Kt begins. It keeps the ripple of short averages out of the list of tones.
      zh: 本规则包自定的数值，比 Kt 开始大于 0 的可听度低 10 dB，以免把短时平均的起伏列为有调声。
  most_tones:
    clause: C.4.2
    label: { en: Most tones that one run assesses (ours), zh: 一次评价的有调声数量上限（自定） }
    value: 300
    reading:
      en: Our own figure. It bounds the search for the bands' centres.
      zh: 本规则包自定的数值，用于限制临界频带中心频率的搜索量。
  low_frequency_top: { clause: "3.8", label: { en: Top of low-frequency sound, zh: 低频声的上限频率 }, value: 200, unit: Hz }

curves:
  hearing_threshold:
    clause: C.2.3.1
    label: { en: Free-field threshold of hearing, zh: 自由场听阈 }
    provenance: secondary
    values: { 20: 78.5, 25: 68.7, 31.5: 59.5, 40: 51.1, 50: 44.0, 63: 37.5, 80: 31.5, 100: 26.5, 125: 22.1, 160: 17.9, 200: 14.4, 250: 11.4 }
    reading:
      en: The clause refers to GB/T 4854.7 (ISO 389-7). These figures are from transcriptions of that standard. Below 20 Hz the figure for 20 Hz is used.
      zh: 条文引用 GB/T 4854.7（ISO 389-7），此处数值取自该标准的转录资料。20 Hz 以下按 20 Hz 取值。

tables:
  least_events:
    clause: "6.1"
    label: { en: Least numbers of events, zh: 最少事件数 }
    keys: [source, quantity]
    columns:
      each: { type: number, label: { en: Of each category, zh: 每类 } }
      total: { type: number, label: { en: In all, zh: 总数 } }
    rows:
      - { source: road, quantity: leq, each: 0, total: 1, clause: "6.2.1" } # the vehicles must be counted
      - { source: road, quantity: exposure, each: 30, total: 30, clause: "6.2.1" }
      - { source: road, quantity: [lmax, lmax_percentile], each: 30, total: 30, clause: "6.2.2" }
      - { source: rail, quantity: [leq, exposure], each: 5, total: 20, clause: "6.3.1" }
      - { source: rail, quantity: [lmax, lmax_percentile], each: 20, total: 20, clause: "6.3.2" }
      - { source: aircraft, quantity: [leq, exposure], each: 5, total: 5, clause: "6.4.1" }
      - { source: aircraft, quantity: lmax, each: 5, total: 5, clause: "6.4.2" }
      - { source: aircraft, quantity: lmax_percentile, each: 20, total: 20, clause: "6.4.2" }
      - { source: industry, quantity: [leq, exposure], each: 0, total: 0, clause: "6.5.1" }
      - { source: industry, quantity: [lmax, lmax_percentile], each: 5, total: 5, clause: "6.5.2" }
  position_correction:
    clause: "8.3.1"
    label: { en: Correction to the free field, zh: 自由场修正值 }
    unit: dB
    keys: [position]
    rows:
      - { position: free, value: 0 }
      - { position: flush, value: -6 }
      - { position: facade, value: -3 }
  least_downwind:
    clause: table A.1
    label: { en: Least downwind component at 10 m, zh: 离地面 10 m 处的最小顺风分量 }
    keys: [sun_zone, sky]
    columns:
      high: { type: number, unit: m/s, label: { en: For R < -10 km, zh: R < -10 km 时 } }
      low: { type: number, unit: m/s, label: { en: For R < 10 km, zh: R < 10 km 时 } }
    rows:
      - { sun_zone: A, sky: dense, high: 0.4, low: 1.3 }
      - { sun_zone: A, sky: cloudy, high: 1.2, low: 2.0 }
      - { sun_zone: A, sky: clear, high: 2.0, low: 2.7 }
      - { sun_zone: B, sky: dense, high: 0.2, low: 1.2 }
      - { sun_zone: B, sky: cloudy, high: 0.9, low: 1.7 }
      - { sun_zone: B, sky: clear, high: 1.6, low: 2.3 }
      - { sun_zone: C, sky: dense, high: 0, low: 0.9 }
      - { sun_zone: C, sky: cloudy, high: 0.3, low: 1.3 }
      - { sun_zone: C, sky: clear, high: 0.8, low: 1.7 }
      - { sun_zone: night, sky: [dense, cloudy], high: 0.1, low: 0.5 } # 0.5 must be exceeded: see downwind_suffices
      - { sun_zone: night, sky: clear, high: 0.1, low: 0.1 } # with a wind of over 2 m/s: likewise
      - { sun_zone: [D, AA], sky: [dense, cloudy, clear], high: none, low: none }
  tone_margin:
    clause: annex D
    label: { en: Margin of a tone over both neighbouring bands, zh: 有调声高出相邻两个频带的声级差 }
    unit: dB
    key_unit: Hz
    local: free
    reading:
      en: The annex offers these margins as a possible choice. A band exactly at its margin counts as a tone.
      zh: 附录把这些声级差列为可能的选择。恰好等于该声级差的频带计为有调声。
    rows:
      - { from: 25, below: 160, value: 15 }
      - { from: 160, below: 500, value: 8 }
      - { from: 500, to: 10000, value: 5 }

types:
  level: { type: number, unit: dB, range: { from: -20, to: 160 } }
  levels: { type: list, unit: dB, range: { from: 0, to: 200 } }
  deviation: { type: number, unit: dB, range: { from: 0, to: 20 } }
  length: { type: number, unit: m, optional: true, range: { from: 0, to: 20000 } }
  frequency: { type: number, unit: Hz, range: { above: 0, to: 24000 } }
  source_height: { type: number, unit: m, range: { from: 0, to: 15000 }, label: { en: Source height, zh: 声源高度 }, aliases: [hs] }
  receiver_height: { type: number, unit: m, range: { above: 0, to: 1000 }, label: { en: Receiver height, zh: 接收点高度 }, aliases: [hr, 传声器高度, 测点高度] }
  distance: { type: number, unit: m, range: { above: 0, to: 50000 }, label: { en: Distance, zh: 距离 }, aliases: [r, 声源距离, 测点距离] }
  low_frequency: { type: boolean, default: false, label: { en: Low-frequency sound, zh: 低频声 } }
  tone_list:
    type: list
    label: { en: Tones, zh: 有调声 }
    fields:
      frequency: { type: number, unit: Hz, range: { above: 0, to: 24000 }, label: { en: Frequency, zh: 频率 } }
      level: { type: number, unit: dB, range: { from: -20, to: 160 }, label: { en: Tone level Lpti, zh: 有调声声级 Lpti }, aliases: [Lpti, 声级] }
  span_list:
    type: list
    label: { en: Stretches of a spectrum, zh: 频谱区段 }
    fields:
      low: { type: number, unit: Hz, label: { en: From, zh: 下限 } }
      high: { type: number, unit: Hz, label: { en: To, zh: 上限 } }
      level: { type: number, unit: dB, label: { en: Level, zh: 声级 } }

functions:
  is_close_and_high:
    clause: "7.1, formula 2"
    label: { en: Weather has little effect over soft ground, zh: 软地面上天气影响不大 }
    parameters: { hs: source_height, hr: receiver_height, r: distance }
    value: (hs + hr) / r >= 0.1
  downwind_suffices:
    clause: table A.1
    label: { en: The wind meets one column of table A.1, zh: 风满足表 A.1 某一栏的要求 }
    parameters: { zone: sun_zone, sky: sky, column: situation, speed: { type: number, unit: m/s }, component: { type: number, unit: m/s } }
    value: >-
      let least = if column == 'high' then least_downwind[zone, sky].high else least_downwind[zone, sky].low
      give if not present(least) then false
        else if zone == 'night' and sky == 'clear' then speed > 2 and component >= least
        else if zone == 'night' and column == 'low' then component > least
        else component >= least
    reading:
      en: On a clear night the table asks for more than 2 m/s, and the text under it for 2 m/s or more. The table is followed.
      zh: 晴朗夜间，表中要求风速大于 2 m/s，表后文字则为 2 m/s 或更高；此处以表为准。
  a_weighting:
    clause: "5.1"
    label: { en: A-weighting of IEC 61672-1, zh: IEC 61672-1 的 A 计权 }
    provenance: secondary
    parameters: { f: { type: number, unit: Hz } }
    unit: dB
    value: 2.0 + 20 * lg(12194 ^ 2 * f ^ 4 / ((f ^ 2 + 20.6 ^ 2) * sqrt((f ^ 2 + 107.7 ^ 2) * (f ^ 2 + 737.9 ^ 2)) * (f ^ 2 + 12194 ^ 2)))
  band_number:
    clause: "8.4.11"
    label: { en: Third octaves above 1000 Hz, zh: 相对于 1000 Hz 的 1/3 倍频带序号 }
    parameters: { f: { type: number, unit: Hz } }
    value: round(10 * lg(plain(f) / 1000), 1)

  # Annex C
  critical_bandwidth:
    clause: "C.2.3.2, table C.1"
    label: { en: Width of a critical band, zh: 临界频带宽 }
    parameters: { centre: { type: number, unit: Hz } }
    unit: Hz
    value: if centre <= 500 then 100 else 0.2 * centre
  is_fine_enough:
    clause: C.2.2
    label: { en: Lines are fine enough for a tone, zh: 谱线间距满足有调声分析的要求 }
    parameters: { spacing: { type: number, unit: Hz }, f: { type: number, unit: Hz } }
    value: line_spread * spacing < widest_analysis * critical_bandwidth(f)
  median_beside:
    clause: C.4.3
    label: { en: Median of the lines to one side of a pause, zh: 噪声暂停一侧谱线的中位数 }
    parameters: { all_levels: { type: list, unit: dB }, edge: number, lines: number }
    # An even sample bounds the work on fine lines.
    value: >-
      let away = min(max(edge + lines, 1), count(all_levels)) - edge, samples = min(abs(away), 21)
      give exceeded(for k in sequence(1, samples) give required(all_levels[edge + round(k * away / samples, 1)]), 50)
  span_above:
    clause: C.4.3
    label: { en: Lines from the first to the last that reach a level, zh: 达到某一声级的首末两条谱线之间的线距数 }
    parameters: { all_levels: { type: list, unit: dB }, first: number, last: number, level: { type: number, unit: dB } }
    value: >-
      (highest k from first to last where required(all_levels[k]) >= level)
      - (lowest k from first to last where required(all_levels[k]) >= level)
  is_highest:
    clause: C.4.1
    label: { en: No line within so many lines is higher, zh: 两侧若干条谱线内没有更高的谱线 }
    parameters: { all_levels: { type: list, unit: dB }, place: number, away: number }
    value: >-
      let level = required(all_levels[place])
      give away < (lowest k from 1 to away + 1
        where k > away or (all_levels[place - k] otherwise level) > level or (all_levels[place + k] otherwise level) > level)
  stands_out:
    clause: C.4.1
    label: { en: A line is the top of a peak that stands out, zh: 谱线是突出的峰的顶点 }
    parameters: { all_levels: { type: list, unit: dB }, place: number, band_lines: number }
    # The widest test also asks for one steep side, which a moving tone has and the hump beside a ground dip has not.
    value: >-
      let foot = required(all_levels[place]) - tone_rise, half = ceiling(band_lines / 2)
      give any(for share in [widest_tone, 0.5, 1.5] give
        let away = max(ceiling(share * band_lines), 2),
            sides = known([all_levels[place - away], all_levels[place + away]])
        give count(sides) > 0 and max(sides) <= foot
          and (share < 1 or (count(sides) == 2 and min(required(all_levels[place - half]), required(all_levels[place + half])) <= foot))
          and is_highest(all_levels, place, away))
  level_of_merged:
    clause: C.2.3.1
    label: { en: Level of a tone on merged lines, zh: 合并谱线上的有调声声级 }
    parameters: { lines: { type: list, unit: dB }, merged: number }
    value: energy_sum(lines) + (if count(lines) * merged > 1 then 10 * lg(merged / line_spread) else 0)
  without_noise:
    clause: C.4.3
    label: { en: A level less the noise that its lines hold, zh: 扣除谱线所含噪声后的声级 }
    parameters: { level: { type: number, unit: dB }, clearance: { type: number, unit: dB } }
    value: level + 10 * lg(1 - 10 ^ (-clearance / 10))
  gains_on:
    clause: C.4.3
    label: { en: A peak holds more than the tones already found in it, zh: 峰的声级高于其中已检出的有调声 }
    parameters: { taken: span_list, low: { type: number, unit: Hz }, high: { type: number, unit: Hz }, level: { type: number, unit: dB } }
    value: >-
      let rivals = (for tone in taken where tone.low <= high and tone.high >= low give tone.level)
      give count(rivals) == 0 or level > energy_sum(rivals) + least_gain
  unrivalled:
    clause: C.4.3
    label: { en: Places of the peaks that overlap no earlier one, zh: 与排在前面的峰均不重叠者的序号 }
    parameters: { peaks: span_list }
    value: >-
      for i, peak in peaks
      where i == (lowest j from 1 to i where (let other = required(peaks[j]) give other.low <= peak.high and other.high >= peak.low))
      give i
  setting_of:
    clause: C.3
    label: { en: The setting that found a tone, zh: 检出有调声所用的设置 }
    parameters: { f: { type: number, unit: Hz }, step: number, spacing: { type: number, unit: Hz } }
    text:
      en: "{round(f, 0.1)} Hz with Δ = {step} dB and lines {round(spacing, 0.1)} Hz apart"
      zh: "{round(f, 0.1)} Hz（Δ = {step} dB，谱线间距 {round(spacing, 0.1)} Hz）"
  tones_within:
    clause: C.2.3.2
    label: { en: The tones in a critical band, zh: 临界频带内的有调声 }
    parameters: { found: tone_list, centre: { type: number, unit: Hz } }
    value: let reach = critical_bandwidth(centre) / 2 give for tone in found where abs(tone.frequency - centre) <= reach give tone
  band_centres:
    clause: C.2.3.2
    label: { en: Where a critical band may be centred, zh: 临界频带可取的中心频率 }
    parameters: { found: tone_list }
    value: >-
      distinct(known(flatten(for first in found give
        let near = (for tone in found where abs(tone.frequency - first.frequency) <= 2 * critical_bandwidth(first.frequency) give tone)
        give for last in near where last.frequency >= first.frequency and last.frequency - first.frequency <= critical_bandwidth((first.frequency + last.frequency) / 2) give
          let centre = max((first.frequency + last.frequency) / 2, lowest_centre),
              inside = tones_within(near, centre),
              least = max(inside.level) - significant_depth,
              significant = (for tone in inside where tone.level >= least give tone.frequency)
          give if min(significant) == first.frequency and max(significant) == last.frequency then centre else none)))
    reading:
      en: A band is symmetric about its tones when its centre lies midway between the lowest and the highest significant tone in it. In our copy, examples 2 and 3 have centres of 430 and 308 Hz, where this gives 431.5 and 319 Hz.
      zh: “对称定位”理解为中心频率位于频带内最低与最高两个有意义的有调声的正中。所据文本中例 2、例 3 的中心频率为 430 Hz、308 Hz，按此规则为 431.5 Hz、319 Hz。
  audibility_of:
    clause: "C.2.4, formula C.3"
    label: { en: Tonal audibility, zh: 有调声可听度 }
    parameters: { tone_level: { type: number, unit: dB }, masking_level: { type: number, unit: dB }, centre: { type: number, unit: Hz } }
    value: tone_level - masking_level + 2 + lg(1 + (centre / 502) ^ 2.5)
    reading:
      en: In example 3 of C.5 our copy reads 10.6 dB, but the example's own figures give 11.2 dB. The formula is followed; Kt is 6 dB either way.
      zh: 所据文本中 C.5 例 3 为 10.6 dB，而按其所列数据应为 11.2 dB。此处以公式为准；两者的 Kt 均为 6 dB。
  adjustment_for:
    clause: C.2.4
    label: { en: Tonal adjustment, zh: 调整值 }
    parameters: { audibility: { type: number, unit: dB } }
    cases:
      - { clause: "C.2.4, formula C.4", when: audibility > 10, value: 6 }
      - { clause: "C.2.4, formula C.5", when: audibility >= 4, value: audibility - 4 }
      - { clause: "C.2.4, formula C.6", value: 0 }
  is_below_hearing:
    clause: C.2.3.1
    label: { en: Low tones that together lie below the threshold of hearing, zh: 低频有调声的总声级低于听阈 }
    parameters: { inside: tone_list }
    value: >-
      max(inside.frequency) <= low_frequency_top
      and energy_sum(for tone in inside give tone.level - a_weighting(tone.frequency) - interpolate(hearing_threshold, tone.frequency)) < 0
    reading:
      en: Low means up to 200 Hz (3.8). The A-weighting is taken off, and each tone is counted against the threshold at its own frequency.
      zh: 低频取 200 Hz 及以下（3.8）。先去除 A 计权，各有调声分别相对于其频率处的听阈计入。

procedures:
  uncertainty:
    title: { en: Measurement uncertainty of LAeq, zh: LAeq 的测量不确定度 }
    inputs:
      x: { type: deviation, optional: true, label: { en: Operating conditions X, zh: 操作条件 X }, aliases: [操作条件] }
      vehicles: { type: number, whole: true, optional: true, range: { from: 1, to: 10000000 }, label: { en: Vehicles passed, zh: 通过的车辆总数 }, aliases: [n, 车辆数, 车流量] }
      y: { type: deviation, label: { en: Weather and ground Y, zh: 气候和地面条件 Y }, aliases: [气候和地面条件] }
      z: { type: deviation, label: { en: Residual sound Z, zh: 残余声 Z } }
      instrument:
        type: deviation
        optional: true
        range: { from: 1, to: 20 }
        label: { en: Instrument, zh: 仪器不确定度 }
        description: { en: For a class 2 meter or a directional microphone. A class 1 meter needs none., zh: 使用 2 级仪器或指向性传声器时填写，1 级仪器不必填写。 }
      coverage_factor: { type: number, optional: true, range: { from: 1, to: 3 }, label: { en: Coverage factor, zh: 包含因子 }, aliases: [k] }
    requires:
      x_or_vehicles:
        clause: "table 1, 6.2.1"
        that: present(x) != present(vehicles)
        input: x
        message: { en: "Give either x or, for road traffic, vehicles, but not both.", zh: 请给出 x，或（道路交通）给出 vehicles，二者只填其一。 }
    rules:
      operating:
        label: { en: Operating conditions X, zh: 操作条件 X }
        unit: dB
        cases:
          - { clause: "6.2.1, formula 1", when: present(vehicles), value: 10 / sqrt(vehicles) }
          - { clause: table 1, value: required(x) }
      combined:
        clause: "4, table 1"
        label: { en: Combined standard uncertainty, zh: 合成标准不确定度 }
        value: sqrt((instrument otherwise instrument_uncertainty) ^ 2 + operating ^ 2 + y ^ 2 + z ^ 2)
        unit: dB
      factor:
        clause: "4"
        label: { en: Coverage factor, zh: 包含因子 }
        value: coverage_factor otherwise usual_coverage_factor
      expanded:
        clause: "4, table 1"
        label: { en: Expanded uncertainty, zh: 扩展不确定度 }
        value: factor * combined
        report: 0.1
      confidence_percent:
        clause: "4"
        label: { en: Confidence, zh: 置信度 }
        value: highest p from 50 to 99 where round(normal_quantile(0.5 + p / 200), 0.01) <= factor
        unit: "%"
        reading:
          en: The whole percentage of a normal distribution that the factor covers, which gives the clause's 80, 90 and 95 % for 1.3, 1.65 and 2.
          zh: 取包含因子所覆盖的正态分布百分数的整数部分；1.3、1.65、2 分别对应条文的 80%、90%、95%。
      statement:
        clause: "4"
        label: { en: Result, zh: 结果 }
        text:
          en: "Expanded uncertainty ±{expanded} dB at {confidence_percent} % confidence (coverage factor {factor})"
          zh: "扩展不确定度 ±{expanded} dB，置信度 {confidence_percent}%（包含因子 {factor}）"
    notes:
      class_1_presumed:
        clause: table 1
        when: not present(instrument)
        text:
          en: "The instrument counts {instrument_uncertainty} dB, which is for class 1. The budget is for LAeq; maximum, band and tone levels are less certain."
          zh: "仪器分量按 1 级仪器取 {instrument_uncertainty} dB。本结果仅适用于 LAeq；最大声级、频带声级和有调声级的不确定度更大。"
    outputs: [statement, { x: operating }, combined, { coverage_factor: factor }, expanded, confidence_percent]

  survey:
    title: { en: Whether a survey suffices, zh: 测量是否满足要求 }
    description:
      en: Checks instruments, calibration, numbers of events and duration. Events, duration and the two calibration checks decide the verdict; the rest is checked when given, and else listed as unchecked.
      zh: 核查仪器、校准、事件数和测量时长。事件数、时长和前后校准为必查项，其余各项在填写后核查，未填写的列为未核查。
    inputs:
      source: source
      quantity: { type: quantity, default: leq }
      counts:
        type: list
        optional: true
        whole: true
        range: { from: 0, to: 10000000 }
        label: { en: Events of each category, zh: 各类事件数 }
        aliases: [events, 事件数, 车辆数, 列次, 架次]
        description: { en: "One number for each category of vehicle, train, aircraft or operation that matters to the result.", zh: 对结果有明显影响的每类机动车、列车、飞机或工况各填一个数。 }
      duration_s: { type: number, unit: s, optional: true, range: { above: 0, to: 31622400 }, label: { en: Measurement time, zh: 测量时长 }, aliases: [T, 时长] }
      cycle_s: { type: number, unit: s, optional: true, range: { from: 0.001, to: 604800 }, label: { en: Cycle of a periodic source, zh: 声源循环周期 }, aliases: [周期] }
      source_height: { type: source_height, optional: true }
      receiver_height: { type: receiver_height, optional: true }
      distance: { type: distance, optional: true }
      event_fall: { type: number, unit: dB, optional: true, range: { from: 0, to: 100 }, label: { en: Least fall recorded after an event's maximum, zh: 事件测量结束时低于最大声级的最小值 } }
      emission_variation: { type: deviation, optional: true, label: { en: Variation of a plant's emission, zh: 设备声发射的变化 } }
      weather_variation: { type: deviation, optional: true, label: { en: Variation due to the weather, zh: 天气引起的传播衰减变化 } }
      calibration_before: { type: level, optional: true, range: { from: 70, to: 130 }, label: { en: Calibration before, zh: 测量前校准值 }, aliases: [测前校准] }
      calibration_after: { type: level, optional: true, range: { from: 70, to: 130 }, label: { en: Calibration after, zh: 测量后校准值 }, aliases: [测后校准] }
      calibration_interval_h: { type: number, unit: h, optional: true, range: { above: 0, to: 8784 }, label: { en: Longest time between calibration checks, zh: 两次校准的最长间隔 } }
      meter_class: { type: number, optional: true, one_of: [1, 2], label: { en: Class of the instrument, zh: 仪器级别 } }
      calibrator_class: { type: number, optional: true, one_of: [1, 2], label: { en: Class of the calibrator, zh: 声校准器级别 } }
      temperature: { type: number, unit: °C, optional: true, range: { from: -60, to: 60 }, label: { en: Air temperature, zh: 气温 }, aliases: [温度] }
      windscreen: { type: boolean, optional: true, label: { en: Windscreen used outdoors, zh: 户外使用风罩 }, aliases: [风罩] }
      calibrator_months: { type: number, optional: true, range: { from: 0, to: 600 }, label: { en: Months since the calibrator was verified, zh: 声校准器距上次检验的月数 } }
      meter_months: { type: number, optional: true, range: { from: 0, to: 600 }, label: { en: Months since the instrument was verified, zh: 仪器距上次检验的月数 } }
    requires:
      whole_geometry:
        clause: "8.4.2"
        that: count(known([source_height, receiver_height, distance])) in [0, 3]
        input: distance
        message: { en: "Formula 2 needs source_height, receiver_height and distance. Give all three or none.", zh: 式（2）需要 source_height、receiver_height 和 distance，请都填写或都不填。 }
      both_variations:
        clause: "6.5.1"
        that: present(emission_variation) == present(weather_variation)
        input: weather_variation
        message: { en: Give both emission_variation and weather_variation or neither., zh: emission_variation 和 weather_variation 请都填写或都不填。 }
      class_known:
        clause: "5.1, 5.2"
        that: present(meter_class) or not (present(calibrator_class) or present(temperature))
        input: meter_class
        message: { en: The calibrator's class and the temperature are judged by the class of the instrument. Give meter_class., zh: 声校准器级别和气温须按仪器级别判断，请填写 meter_class。 }
    conditions:
      meter_class_stated:
        clause: "5.1"
        label: { en: Class of the instrument, zh: 仪器级别 }
        needs: meter_class
      temperature_stated:
        clause: "5.1"
        label: { en: Temperature range of the instrument, zh: 仪器适用温度 }
        needs: temperature
      windscreen_stated:
        clause: "5.1"
        label: { en: Windscreen outdoors, zh: 户外使用风罩 }
        needs: windscreen
      calibrator_stated:
        clause: "5.2"
        label: { en: Class of the calibrator, zh: 声校准器级别 }
        needs: calibrator_class
      steadiness_stated:
        clause: "6.5.1"
        label: { en: Steadiness of the operating condition, zh: 工况的稳定性 }
        when: source == 'industry' and quantity in ['leq', 'exposure']
        needs: emission_variation
      event_ends_stated:
        clause: "8.4.3"
        label: { en: Each event measured to its end, zh: 事件测量完整 }
        when: quantity == 'exposure'
        needs: event_fall
    rules:
      least:
        clause: "6.1"
        label: { en: Least numbers of events, zh: 最少事件数 }
        value: least_events[source, quantity]
      least_each: { clause: "6.1", label: { en: Least events of each category, zh: 每类最少事件数 }, when: least.each > 0, value: least.each }
      least_total: { clause: "6.1", label: { en: Least events in all, zh: 最少事件总数 }, when: least.each > 0, value: least.total }
      least_duration_s:
        clause: "6.5.1, 8.4.2"
        label: { en: Least measurement time, zh: 最短测量时长 }
        when: quantity == 'leq'
        unit: s
        value: if present(distance) and is_close_and_high(required(source_height), required(receiver_height), distance) then 300 else 600
      drift:
        clause: "5.2"
        label: { en: Change between the calibration checks, zh: 测量前后校准示值偏差 }
        when: present(calibration_before) and present(calibration_after)
        value: abs(calibration_after - calibration_before)
        report: 0.01
      verdict:
        clause: "6.1"
        label: { en: What was checked suffices, zh: 已核查各项是否满足要求 }
        value: worst(checks)
    checks:
      instrument_class:
        clause: "5.1"
        label: { en: Class of the instrument, zh: 仪器级别 }
        when: present(meter_class)
        value: meter_class <= lowest_meter_class
        message: { en: "The instrument must be of class {lowest_meter_class}.", zh: "仪器须为 {lowest_meter_class} 级。" }
      instrument_temperature:
        clause: "5.1"
        label: { en: Temperature range of the instrument, zh: 仪器适用温度 }
        when: present(temperature) and present(meter_class)
        value: if meter_class == 1 then temperature >= -10 and temperature <= 50 else temperature >= 0 and temperature <= 40
        message:
          en: "{temperature} °C is outside the range of a class {meter_class} instrument (class 1: -10 to 50 °C; class 2: 0 to 40 °C)."
          zh: "{temperature} ℃ 超出 {meter_class} 级仪器的适用范围（1 级为 -10～50 ℃，2 级为 0～40 ℃）。"
      windscreen_used:
        clause: "5.1"
        label: { en: Windscreen, zh: 风罩 }
        when: present(windscreen)
        value: windscreen
        message: { en: An outdoor measurement needs a windscreen., zh: 户外测量必须使用风罩。 }
      calibrator_suits:
        clause: "5.2"
        label: { en: Class of the calibrator, zh: 声校准器级别 }
        when: present(calibrator_class) and present(meter_class)
        value: calibrator_class <= meter_class
        message: { en: A class 1 instrument needs a class 1 calibrator., zh: 1 级仪器须使用 1 级声校准器。 }
      calibrated:
        clause: "5.2"
        label: { en: Calibration before and after, zh: 测量前后校准 }
        value: if present(drift) then pass else undetermined
        message: { en: The calibration must be checked before and after. Give calibration_before and calibration_after., zh: 测量前后均须校验，请填写 calibration_before 和 calibration_after。 }
      drift_within_limit:
        clause: "5.2"
        label: { en: Calibration drift, zh: 校准示值偏差 }
        when: present(drift) and present(drift_limit)
        value: drift <= drift_limit
        message: { en: "The calibration changed by {drift} dB, more than the {drift_limit} dB allowed.", zh: "校准示值偏差为 {drift} dB，超过允许的 {drift_limit} dB。" }
      calibrated_regularly:
        clause: "5.2"
        label: { en: Calibration during a long measurement, zh: 长时间测量中的校准 }
        when: present(duration_s) and duration_s >= 86400 and plain(duration_s) / 3600 > calibration_interval
        value: if not present(calibration_interval_h) then undetermined else if calibration_interval_h <= calibration_interval then pass else fail
        message:
          en: "So long a measurement needs a calibration check at least every {calibration_interval} h; calibration_interval_h must show it."
          zh: "长时间测量须至少每 {calibration_interval} h 校准一次，并在 calibration_interval_h 中注明。"
      enough_events:
        clause: "6.1, 8.4.3, 8.4.5"
        label: { en: Number of events, zh: 事件数 }
        when: least.total > 0 and present(counts)
        value: min(counts) >= least.each and sum(counts) >= least.total
        message:
          en: "There are too few events ({counts}): {source} needs {least.each} of each category and {least.total} in all for {quantity}. Measure more; if that cannot be done, report the number and its effect on the uncertainty."
          zh: "事件数不足（{counts}）：{source}的{quantity}要求每类至少 {least.each} 次、共至少 {least.total} 次。请补测；无法补测时，须在报告中说明数量及其对不确定度的影响。"
      events_counted:
        clause: "6.1, 6.2.1"
        label: { en: Events counted, zh: 事件计数 }
        when: least.total > 0
        value: if present(counts) then pass else undetermined
        message: { en: "The events of {source} must be counted. Give counts.", zh: "{source}须统计事件数，请填写 counts。" }
      steady_emission:
        clause: "6.5.1"
        label: { en: Steadiness of the operating condition, zh: 工况的稳定性 }
        when: present(emission_variation) and present(weather_variation)
        value: emission_variation < weather_variation
        message: { en: The emission varies no less than the weather makes the level vary. Divide the operating conditions anew., zh: 声发射的变化不小于天气引起的变化，请重新划分工况。 }
      whole_cycles:
        clause: "6.5.1"
        label: { en: A whole number of cycles, zh: 周期的整数倍 }
        when: source == 'industry' and quantity == 'leq' and present(cycle_s) and present(duration_s)
        value: abs(duration_s - round(duration_s / cycle_s, 1) * cycle_s) < 1
        reading: { en: Taken to within a second., zh: 允许相差不足 1 s。 }
        message: { en: "{duration_s} s is not a whole number of cycles of {cycle_s} s.", zh: "测量时长 {duration_s} s 不是循环周期 {cycle_s} s 的整数倍。" }
      three_cycles:
        clause: "8.2"
        label: { en: At least three cycles, zh: 至少三个整周期 }
        when: present(cycle_s)
        value: if not present(duration_s) then undetermined else if duration_s >= 3 * cycle_s then pass else fail
        message: { en: "duration_s must cover three whole cycles, {3 * cycle_s} s.", zh: "测量时长（duration_s）须包含三个整周期，即 {3 * cycle_s} s。" }
      long_enough:
        clause: "8.4.2"
        label: { en: Measurement time, zh: 测量时长 }
        when: present(least_duration_s)
        value: >-
          if not present(duration_s) then undetermined
          else if duration_s >= least_duration_s then pass
          else if duration_s >= 300 and not present(distance) then undetermined
          else fail
        message:
          en: duration_s must be at least 600 s, or 300 s where source_height, receiver_height and distance meet formula 2.
          zh: 测量时长（duration_s）须至少 600 s；source_height、receiver_height 和 distance 满足式（2）时须至少 300 s。
      events_complete:
        clause: "8.4.3"
        label: { en: Each event measured to its end, zh: 事件测量完整 }
        when: present(event_fall)
        value: event_fall >= 10
        message: { en: An event must be measured until its level is at least 10 dB below the maximum., zh: 每个事件须测量到声压级至少低于最大声级 10 dB 为止。 }
    notes:
      drift_not_judged:
        clause: "5.2"
        when: present(drift) and drift > 0 and not present(drift_limit)
        text:
          en: "The calibration changed by {drift} dB. This standard sets no tolerance, so that was not judged; the standard whose limit you apply may set one."
          zh: "校准示值偏差为 {drift} dB。本标准未规定允差，故未作评价；所执行的限值标准可能另有规定。"
      event_ends_unchecked:
        clause: "8.4.3"
        when: quantity == 'exposure' and not present(event_fall) and (verdict otherwise fail) == pass
        text:
          en: "Whether each event was measured until 10 dB below its maximum (event_fall) is not stated, and was not checked."
          zh: "未注明各事件是否测量到低于最大声级 10 dB（event_fall），此项未核查。"
      verification_due:
        clause: "5.2"
        when: (calibrator_months otherwise 0) > 12 or (meter_months otherwise 0) > 24
        text:
          en: A verification is overdue. The clause recommends one every year for the calibrator and every two years for the instrument.
          zh: 检验已超期。条文建议声校准器每年、仪器系统每两年至少检验一次。
      more_aircraft_advised:
        clause: "6.4.2"
        when: source == 'aircraft' and quantity == 'lmax' and present(counts) and min(counts) >= least.each and min(counts) < 20
        text: { en: "That many flights suffice, but 20 or more are preferred.", zh: 架次已满足要求，但最好达到 20 架次或以上。 }
    outputs: [least_each, least_total, least_duration_s, drift, verdict]

  weather:
    title: { en: Effect of the weather, zh: 天气条件的影响 }
    description:
      en: Whether the weather matters at this distance, whether it favours propagation, and the uncertainty σm that it brings to a short measurement.
      zh: 判断该距离上天气是否有影响、是否有利于声传播，并给出短期测量中天气引起的不确定度 σm。
    inputs:
      source_height: source_height
      receiver_height: receiver_height
      distance: distance
      hard_ground: { type: boolean, default: false, label: { en: Hard ground all the way, zh: 全程为硬地面 }, aliases: [硬地面] }
      screened: { type: boolean, default: false, label: { en: Screened or in a sound shadow, zh: 有屏障或处于声影区 }, aliases: [有屏障] }
      line_source:
        type: boolean
        default: false
        label: { en: Road or other extended source, zh: 道路等延伸性声源 }
        description: { en: The distance and the wind angle are then taken from the normal to the road., zh: 此时距离和风向夹角均以道路的垂线为准。 }
      temperature_difference: { type: number, unit: K, optional: true, range: { from: -15, to: 15 }, label: { en: Temperature at 10 m less that at 0.5 m, zh: 10 m 与 0.5 m 高处的温度差 }, aliases: [温度差] }
      wind_difference: { type: number, unit: m/s, optional: true, range: { from: -5, to: 20 }, label: { en: Wind speed at 10 m less that at 0.5 m, zh: 10 m 与 0.5 m 高处的风速差 }, aliases: [风速差] }
      wind_angle:
        type: number
        unit: °
        optional: true
        range: { from: -180, to: 360 }
        label: { en: Wind angle, zh: 风向夹角 }
        description: { en: 0 when the wind blows from the source to the receiver; not a compass bearing., zh: 风从声源吹向接收点时为 0，不是罗盘方位。 }
      wind_speed: { type: number, unit: m/s, optional: true, range: { from: 0, to: 40 }, label: { en: Wind speed at 10 m, zh: 10 m 高处风速 }, aliases: [风速] }
      period: { type: period, optional: true }
      strong_sunshine: { type: boolean, optional: true, label: { en: Strong sunshine, zh: 阳光强烈 } }
      sun_zone: { type: sun_zone, optional: true }
      cloud_eighths: { type: number, whole: true, optional: true, range: { from: 0, to: 8 }, label: { en: Cloud cover in eighths, zh: 云量（八分制） } }
      dense_cloud: { type: boolean, default: false, label: { en: Thick and dense cloud, zh: 云层厚且密 } }
      sigma_m: { type: deviation, optional: true, label: { en: σm read from figure A.1, zh: 由图 A.1 查得的 σm } }
    requires:
      whole_gradient:
        clause: A.2
        that: present(temperature_difference) == present(wind_difference) and (present(wind_angle) or not present(wind_difference))
        input: wind_difference
        message:
          en: Formula A.2 needs temperature_difference, wind_difference and wind_angle. Give all three.
          zh: 式（A.2）需要 temperature_difference、wind_difference 和 wind_angle，请全部填写。
      whole_wind:
        clause: "7.2"
        that: not present(wind_speed) or (present(wind_angle) and (present(period) or present(sun_zone)))
        input: wind_speed
        message: { en: "A wind speed is judged by its direction and the time of day. Give wind_angle, and period or sun_zone.", zh: 风速须结合风向和时段判断。请填写 wind_angle，以及 period 或 sun_zone。 }
      whole_sky:
        clause: table A.1
        that: present(sun_zone) == present(cloud_eighths) and (present(wind_speed) or not present(sun_zone))
        input: sun_zone
        message: { en: "Table A.1 needs sun_zone, cloud_eighths and wind_speed. Give all three.", zh: 表 A.1 需要 sun_zone、cloud_eighths 和 wind_speed，请全部填写。 }
      one_time_of_day:
        clause: table A.1
        that: not (present(period) and present(sun_zone)) or (period == 'night') == (sun_zone == 'night')
        input: period
        message: { en: One of period and sun_zone says night and the other does not. Correct one of them., zh: period 与 sun_zone 一个是夜间，另一个不是，请更正。 }
      dense_is_overcast:
        clause: table A.1
        that: not dense_cloud or (cloud_eighths otherwise 0) == 8
        input: dense_cloud
        message: { en: "Thick and dense cloud covers the whole sky, so cloud_eighths must be 8.", zh: 云层厚且密是指满天云，cloud_eighths 应为 8。 }
      line_source_has_wind:
        clause: A.4
        that: not line_source or present(wind_angle)
        input: wind_angle
        message: { en: The effective distance to an extended source depends on the wind. Give wind_angle., zh: 延伸性声源的有效距离取决于风向，请填写 wind_angle。 }
    conditions:
      screening_stated:
        clause: A.4
        label: { en: No screen or sound shadow, zh: 无屏障且不在声影区 }
        when: is_high or (hard_ground and near)
        needs: screened
      curvature_shown:
        clause: A.4
        label: { en: A radius of curvature under 10 km, zh: 曲率半径小于 10 km }
        when: far and not present(sigma_m)
        needs: favourable
    rules:
      weather_independent:
        clause: "7.1, formula 2"
        label: { en: Weather has little effect, zh: 天气影响不大 }
        value: is_close_and_high(source_height, receiver_height, distance)
      angle:
        clause: "7.2"
        label: { en: Wind angle to either side, zh: 风向偏角 }
        when: present(wind_angle)
        value: min(abs(wind_angle), 360 - abs(wind_angle))
      at_night:
        clause: "7.2"
        label: { en: At night, zh: 夜间 }
        value: (present(period) and period == 'night') or (present(sun_zone) and sun_zone == 'night')
      wind_in_window:
        clause: "7.2"
        label: { en: Wind direction and speed suit, zh: 风向和风速符合要求 }
        when: present(wind_speed) and present(angle)
        value: if at_night then angle <= 90 and wind_speed > 0.5 else angle <= 60 and wind_speed >= 2 and wind_speed <= 5
      favourable_wind:
        clause: "7.2"
        label: { en: The conditions of 7.2 hold, zh: 满足 7.2 的条件 }
        when: present(wind_in_window)
        cases:
          - { when: at_night or not wind_in_window, value: wind_in_window }
          - { when: present(strong_sunshine), value: not strong_sunshine }
      bending:
        clause: "A.2, formula A.2"
        label: { en: Denominator of formula A.2, zh: 式（A.2）的分母 }
        when: present(temperature_difference) and present(wind_difference) and present(wind_angle)
        value: 0.6 * plain(temperature_difference) + plain(wind_difference) * cos(wind_angle)
      curvature_km:
        clause: "3.7, A.2, formula A.2"
        label: { en: Radius of curvature R, zh: 声线曲率半径 R }
        when: present(bending) and bending != 0
        value: 3.2 / bending
        unit: km
        report: 0.1
        reading: { en: "Formula A.1 is garbled in our copy, so its approximation A.2 is used.", zh: 所据文本中式（A.1）不完整，故采用其近似式（A.2）。 }
      is_high:
        clause: A.4
        label: { en: The heights are high, zh: 高度属于“高”的情况 }
        value: (source_height >= 1.5 and receiver_height >= 1.5) or (source_height < 1.5 and receiver_height >= 4)
      situation:
        clause: A.4
        label: { en: Situation, zh: 高低情况 }
        type: situation
        value: if is_high and not screened then 'high' else 'low'
        reading:
          en: Some heights are neither high nor low, such as a source under 1.5 m with a receiver between 1.5 and 4 m. They are taken as low, the stricter.
          zh: 有些高度既不属于“高”也不属于“低”，例如声源低于 1.5 m 而传声器在 1.5～4 m 之间；此时按较严的“低”处理。
      off_the_normal:
        clause: A.4
        label: { en: The wind is too far from the normal to the road, zh: 风向偏离道路垂线过大 }
        value: line_source and required(angle) > 60
      effective_distance:
        clause: A.4
        label: { en: Effective distance, zh: 有效距离 }
        value: if line_source and not off_the_normal then distance / cos(required(angle) / 2) else distance
        report: 0.1
      near:
        clause: "A.4, table A.1"
        label: { en: Within the distance that needs no particular weather, zh: 在对天气无要求的距离以内 }
        value: effective_distance <= (if situation == 'high' then 50 else 25)
      sky:
        clause: table A.1
        label: { en: Row of cloud cover, zh: 云层覆盖分档 }
        type: sky
        when: present(sun_zone) and present(cloud_eighths)
        value: if dense_cloud then 'dense' else if cloud_eighths >= 6 then 'cloudy' else 'clear'
        reading:
          en: For zone C our copy reads 6/8 in the middle row and under 4/8 in the last. The example under the table gives 4/8 the last row. 5/8 is in neither, and takes that stricter row too.
          zh: 所据文本中 C 区中间一行为 6/8，末行为 <4/8。表后示例对 4/8 取末行的数值；5/8 两行均未列出，也按较严的末行取值。
      column:
        clause: "A.4, table A.1"
        label: { en: Column of table A.1, zh: 表 A.1 的栏 }
        type: situation
        value: if situation == 'high' and effective_distance < 200 then 'high' else 'low'
        reading:
          en: Note 2 of A.4 allows a negative radius only under 200 m. From there on, a high situation also takes the column for R < 10 km.
          zh: A.4 注 2 仅在 200 m 以内允许曲率半径为负，因此 200 m 及以远的“高”情况也按 R < 10 km 一栏取值。
      downwind:
        clause: A.5
        label: { en: Downwind component, zh: 顺风分量 }
        when: present(wind_speed) and present(wind_angle)
        value: wind_speed * cos(wind_angle)
        report: 0.01
      table_applies:
        clause: table A.1
        label: { en: Table A.1 applies, zh: 适用表 A.1 }
        value: present(sun_zone) and present(sky) and present(downwind) and not near and sun_zone != 'AA'
      least_downwind:
        clause: "A.5, table A.1"
        label: { en: Least downwind component, zh: 最小顺风分量 }
        when: table_applies
        value: if column == 'high' then least_downwind[sun_zone, sky].high else least_downwind[sun_zone, sky].low
      wind_suffices:
        clause: "A.5, table A.1"
        label: { en: The wind meets table A.1, zh: 风满足表 A.1 }
        when: table_applies
        value: not off_the_normal and downwind_suffices(sun_zone, sky, column, wind_speed, downwind)
      favourable:
        label: { en: Shown to favour propagation (R under 10 km), zh: 可判定有利于声传播（R 小于 10 km） }
        reading:
          en: A measured radius decides. Without one, table A.1 decides, and without that the rule of thumb in 7.2.
          zh: 有实测曲率半径时以其为准；否则按表 A.1；再否则按 7.2 的原则性条件。
        cases:
          - { clause: A.4, when: off_the_normal, value: false }
          - { clause: "7.2, A.3", when: present(bending), value: present(curvature_km) and curvature_km > 0 and curvature_km < 10 }
          - { clause: table A.1, when: present(sun_zone) and present(sky) and present(downwind) and sun_zone != 'AA', value: "downwind_suffices(sun_zone, sky, 'low', wind_speed, downwind)" }
          - { clause: "7.2", value: favourable_wind }
      far:
        clause: A.4
        label: { en: Beyond 400 m over porous ground, zh: 多孔性地面上 400 m 以远 }
        value: effective_distance > 400 and not hard_ground
      sigma:
        label: { en: Uncertainty due to the weather σm, zh: 天气引起的不确定度 σm }
        unit: dB
        reading:
          en: Figure A.1 is missing from the scan that was transcribed. The text gives σm only near the source over hard ground and beyond 400 m; elsewhere it is an input.
          zh: 所据扫描件缺失图 A.1。条文只给出了硬地面近距离和 400 m 以远的 σm，其余情形须由使用者给出。
        cases:
          - { clause: "A.1, A.4", when: present(sigma_m), value: sigma_m }
          - { clause: A.4, when: hard_ground and near and not screened, value: 0.5 }
          - { clause: A.4, when: far and (favourable otherwise true), value: 1 + plain(effective_distance) / 400 }
    notes:
      weather_matters:
        clause: "7.1"
        when: not weather_independent
        text:
          en: Formula 2 is not met, so over soft ground the weather can change the result greatly. Over hard ground a longer distance is acceptable.
          zh: 不满足式（2），软地面上天气会显著影响结果；硬地面可允许较大的距离。
      sunshine_unknown:
        clause: "7.2"
        when: present(wind_in_window) and not present(favourable)
        text: { en: "The wind suits, but by day there must also be no strong sunshine, and that (strong_sunshine) is not stated.", zh: 风向、风速符合要求，但昼间还须没有强烈阳光，而该项（strong_sunshine）未注明。 }
      straight_rays:
        clause: A.3
        when: present(bending) and bending == 0
        text: { en: "Sound travels in straight lines: the radius is infinite.", zh: 声线为直线，曲率半径为无穷大。 }
      neither_high_nor_low:
        clause: A.4
        when: not is_high and not screened and not (source_height < 1.5 and receiver_height <= 1.5)
        text:
          en: These heights are neither high nor low. Low was taken, which asks more of the weather.
          zh: 该高度组合既不属于“高”也不属于“低”，已按对天气要求较严的“低”处理。
      wind_off_the_normal:
        clause: A.4
        when: off_the_normal
        text: { en: For an extended source the wind must be within 60° of the normal., zh: 对延伸性声源，风向须在垂线的 ±60° 以内。 }
      twilight:
        clause: A.5
        when: present(sun_zone) and sun_zone == 'D' and not near
        text: { en: "Near sunrise and sunset, measure only close to the source.", zh: 日出后和日落前的时段只宜在声源附近测量。 }
      sun_too_high:
        clause: A.5
        when: present(sun_zone) and sun_zone == 'AA' and not near
        text: { en: Table A.1 has no figures for a sun above 60°., zh: 太阳高度大于 60° 时，表 A.1 没有数据。 }
      cloud_row_open:
        clause: table A.1
        when: present(sun_zone) and sun_zone == 'C' and present(cloud_eighths) and cloud_eighths == 5
        text:
          en: Our copy of the table has no row for 5/8 cloud in zone C. The row for a clearer sky was taken, which asks for more wind than the row for 6/8.
          zh: 所据文本的表中 C 区没有云量 5/8 的行。已按云量更少的一行取值，其对风的要求高于 6/8 一行。
      column_open:
        clause: "A.4, table A.1"
        when: table_applies and situation != column and not wind_suffices and not off_the_normal and downwind_suffices(sun_zone, sky, 'high', wind_speed, downwind)
        text:
          en: From 200 m on, the column for R < 10 km was taken. By the column for a high situation the wind would suffice.
          zh: 距离达到 200 m，已按 R < 10 km 一栏取值；若按“高”的一栏，风满足要求。
      night_wind_on_limit:
        clause: table A.1
        when: table_applies and at_night and sky == 'clear' and wind_speed == 2 and downwind >= required(least_downwind)
        text:
          en: The table asks for more than 2 m/s on a clear night. By the text under it, exactly 2 m/s would suffice.
          zh: 表中要求晴朗夜间风速大于 2 m/s；按表后文字，恰为 2 m/s 也满足要求。
      sigma_presumes:
        clause: A.4
        when: far and not present(sigma_m) and not present(favourable)
        text:
          en: σm holds only if the radius of curvature was under 10 km. The weather given does not show whether it was.
          zh: 该 σm 仅在曲率半径小于 10 km 时成立。所给气象数据不足以核查此项。
      sigma_unknown:
        clause: A.4
        when: not present(sigma)
        text:
          en: The text gives no σm for this distance, ground and weather. If figure A.1 covers the case, read it there and give sigma_m.
          zh: 条文未给出该距离、地面和天气条件下的 σm。如属图 A.1 的范围，请查图后填写 sigma_m。
    outputs: [weather_independent, situation, effective_distance, curvature_km, favourable_wind, downwind, least_downwind, wind_suffices, favourable, sigma]

  long_term:
    title: { en: Level over several operating or weather conditions, zh: 多种工况或天气条件下的平均声级 }
    description:
      en: Weights each condition's Leq by how often and how long it occurs. Include the time for which the source is off.
      zh: 按各条件出现的频次和持续时间对其 Leq 加权。声源停止的时间也应列入。
    inputs:
      conditions:
        type: list
        label: { en: Conditions, zh: 工况或天气条件 }
        fields:
          level: { type: level, label: { en: Equivalent level, zh: 等效声级 }, aliases: [Leq, LAeq, 声级] }
          duration_h: { type: number, unit: h, range: { above: 0, to: 8784 }, label: { en: Duration, zh: 持续时间 } }
          count: { type: number, default: 1, range: { above: 0, to: 1000000 }, label: { en: Times it occurs, zh: 频次 }, aliases: [次数] }
      reference_h: { type: number, unit: h, optional: true, range: { above: 0, to: 87840 }, label: { en: Reference time, zh: 参考时间段 } }
    requires:
      conditions_fill_the_time:
        clause: "6.5.1"
        that: not present(reference_h) or total_h == reference_h
        input: conditions
        message:
          en: "The conditions last {total_h} h, not the {required(reference_h)} h of the reference time. Correct them, and enter time when the source is off as 0 dB."
          zh: "各条件合计 {total_h} h，与参考时间段 {required(reference_h)} h 不符。请更正；声源停止的时间按 0 dB 填写。"
    rules:
      times:
        clause: "6.5.1"
        label: { en: Time in each condition, zh: 各条件的总时间 }
        value: for condition in conditions give condition.count * condition.duration_h
      total_h: { clause: "6.5.1", label: { en: Total time, zh: 总时间 }, value: sum(times) }
      level:
        clause: "6.5.1, 7.3"
        label: { en: Equivalent level, zh: 等效声级 }
        value: energy_mean(conditions.level, times)
    outputs: [total_h, level]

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

  mean_level:
    title: { en: Energy mean of repeated measurements, zh: 多次测量的能量平均 }
    description:
      en: For the LE or Leq values of one position and one operating condition.
      zh: 用于同一传声器位置、同一工况的 LE 或 Leq 测量值。
    inputs:
      levels: { type: levels, label: { en: Measured levels, zh: 测量值 }, aliases: [Leq, LAeq, LAE, SEL, 声级] }
    rules:
      level: { clause: "9.2", label: { en: Energy mean, zh: 能量平均值 }, value: energy_mean(levels) }
      repeatability:
        clause: table 1
        label: { en: Standard deviation of repeatability X, zh: 重复性标准偏差 X }
        when: count(levels) >= 3
        value: sd(levels)
    notes:
      few_repeats:
        clause: table 1
        when: count(levels) < 5
        text: { en: "X needs at least 3 measurements, and preferably 5.", zh: 确定 X 至少需要 3 次测量，最好 5 次。 }
    outputs: [level, repeatability]

  max_levels:
    title: { en: Statistics of maximum levels, zh: 最大声级的统计 }
    description:
      en: For like events at one position. Give percent, or rank and events, for the level that a share of events exceeds.
      zh: 用于同一位置的同类事件。填写 percent，或 rank 和 events，可估算某一比例的事件所超过的声级。
    inputs:
      levels: { type: levels, min_count: 2, label: { en: Maximum levels, zh: 最大声级 }, aliases: [Lmax, LAFmax, LASmax, 测量值] }
      percent: { type: number, unit: "%", optional: true, range: { from: 0.001, to: 99.999 }, label: { en: Share of events that exceed the level, zh: 超过该声级的事件百分数 }, aliases: [p] }
      rank: { type: number, whole: true, optional: true, range: { from: 1, to: 100000 }, label: { en: Rank from the loudest, zh: 由大到小的名次 } }
      events: { type: number, whole: true, optional: true, range: { from: 2, to: 100000 }, label: { en: Events in the reference time, zh: 参考时间段内的事件数 } }
    requires:
      one_share:
        clause: "9.3"
        that: if present(rank) and present(events) then rank < events and not present(percent) else not present(rank) and not present(events)
        input: rank
        message: { en: "Give either percent, or rank and events with rank the smaller.", zh: 请填写 percent，或同时填写 rank 和 events（rank 须小于 events），二者只选其一。 }
    rules:
      maximum: { clause: "9.3", label: { en: Maximum, zh: 最大值 }, value: max(levels) }
      mean: { clause: "9.3", label: { en: Arithmetic mean, zh: 算术平均值 }, value: mean(levels) }
      energy_mean: { clause: "9.3", label: { en: Energy mean, zh: 能量平均值 }, value: energy_mean(levels) }
      sd:
        clause: "9.3"
        label: { en: Standard deviation, zh: 标准偏差 }
        value: sd(levels)
        reading: { en: "It estimates that of the distribution, so it is the sample deviation, over n - 1.", zh: 它是总体标准偏差的估计值，故取样本标准偏差（除以 n - 1）。 }
      distribution:
        clause: "9.3"
        label: { en: Distribution in classes of 1 dB, zh: 统计分布（1 dB 分档） }
        value: >-
          for low in sequence(floor(min(levels)), maximum) give
            record(from_level = low, events = count(for level in levels where floor(level) == low give 1),
                   reached_percent = 100 * count(for level in levels where level >= low give 1) / count(levels))
        fields:
          from_level: { label: { en: Class from, zh: 分档下限 }, unit: dB }
          events: { label: { en: Events, zh: 事件数 } }
          reached_percent: { label: { en: Events at or above, zh: 达到该声级的事件 }, unit: "%", report: 0.1 }
      share:
        clause: "9.3"
        label: { en: Share of events that exceed the level, zh: 超过该声级的事件百分数 }
        value: if present(rank) and present(events) then 100 * rank / events else percent
      factor:
        clause: "9.3, figure 1"
        label: { en: Factor y, zh: 标准偏差因子 y }
        when: present(share)
        value: normal_quantile(1 - plain(share) / 100)
        report: 0.01
        reading: { en: "Figure 1 is the normal distribution: 1 % gives 2.33, as in the example. The example's further rounding to 2.3 is not made.", zh: 图 1 即正态分布：1% 对应 2.33，与示例一致。此处不像示例那样再近似为 2.3。 }
      exceeded_level:
        clause: "9.3, formula 3"
        label: { en: Level exceeded by that share, zh: 该比例的事件超过的声级 }
        when: present(factor)
        value: mean + factor * sd
    notes:
      few_events:
        clause: "9.3, 6.4.2"
        when: present(share) and count(levels) < 20
        text:
          en: "The estimate presumes a normal distribution and rests on only {count(levels)} events. For traffic, clause 6 asks for at least 20 or 30."
          zh: "该估算以正态分布为前提，且只依据 {count(levels)} 个事件。对交通噪声，第 6 章要求至少 20 或 30 个。"
    outputs: [maximum, mean, energy_mean, sd, factor, exceeded_level, distribution]

  percentiles:
    title: { en: Percentile levels, zh: 累计百分数声级 }
    inputs:
      levels: { type: levels, min_count: 2, label: { en: Sampled levels, zh: 采样声级 }, aliases: [Leq, LAeq, LAF, LAS, 声级] }
      sampling: sampling
      interval_s: { type: number, unit: s, range: { from: 0.001, to: 3600 }, label: { en: Time between samples, zh: 采样间隔 } }
      percent: { type: number, unit: "%", optional: true, range: { above: 0, below: 100 }, label: { en: Another N, zh: 其他累计百分数 N }, aliases: [N] }
    requires:
      sampled_often_enough:
        clause: "8.4.4"
        that: if sampling == 'leq' then interval_s <= 1 else interval_s < (if sampling == 'fast' then 0.125 else 1)
        input: interval_s
        message:
          en: "Samples {interval_s} s apart are too sparse. Use Leq of at most 1 s, or sample faster than the time constant (F: 0.125 s; S: 1 s)."
          zh: "采样间隔 {interval_s} s 过长。请使用不超过 1 s 的短时 Leq，或使采样间隔小于时间常数（F 为 0.125 s，S 为 1 s）。"
    rules:
      l10:
        clause: "9.4"
        label: { en: L10, zh: 累计百分数声级 L10 }
        value: exceeded(levels, 10)
        reading: { en: "LN is a sample, never interpolated: of 100 samples, L10 is the tenth highest.", zh: LN 取实际采样值，不作内插：100 个采样中，由大到小第 10 个为 L10。 }
      l50: { clause: "9.4", label: { en: L50, zh: 累计百分数声级 L50 }, value: "exceeded(levels, 50)" }
      l90: { clause: "9.4", label: { en: L90, zh: 累计百分数声级 L90 }, value: "exceeded(levels, 90)" }
      exceeded_level: { clause: "9.4", label: { en: LN, zh: 累计百分数声级 LN }, when: present(percent), value: "exceeded(levels, percent)" }
      basis:
        clause: "8.4.4"
        label: { en: Basis, zh: 计算基础 }
        text:
          en: "{count(levels)} samples of {sampling}, {interval_s} s apart, not grouped into classes"
          zh: "基于 {count(levels)} 个{sampling}采样，间隔 {interval_s} s，未分档"
    outputs: [l10, l50, l90, exceeded_level, basis]

  indoor:
    title: { en: Spatial mean in a room, zh: 室内空间平均声级 }
    inputs:
      levels: { type: levels, label: { en: Level at each position, zh: 各测点的等效声级 }, aliases: [Leq, LAeq, 测量值, 声级] }
      empty_room: { type: boolean, default: false, label: { en: Empty room with no acoustic treatment, zh: 未作声学处理的空房间 }, aliases: [空房间] }
      scanned: { type: boolean, default: false, label: { en: Measured with a moving microphone, zh: 用扫描传声器测量 } }
    requires:
      three_positions:
        clause: "8.3.2, 9.5"
        that: scanned or count(levels) >= 3
        input: levels
        message:
          en: "'levels' needs at least 3 positions, but has {count(levels)}. Measure at more, or set scanned if the microphone moved."
          zh: "至少需要 3 个测点的声级（levels），实际只有 {count(levels)} 个。请补测；若用扫描传声器测量，请填写 scanned。"
    rules:
      spatial_mean: { clause: "9.5, formula 4", label: { en: Spatial mean, zh: 空间平均值 }, value: energy_mean(levels) }
      correction: { clause: "9.5", label: { en: Correction, zh: 修正值 }, unit: dB, value: if empty_room then -3 else 0 }
      level: { clause: "9.5", label: { en: Indoor level, zh: 室内声级 }, value: spatial_mean + correction }
    outputs: [spatial_mean, correction, level]

  residual:
    title: { en: Correct a level for residual sound, zh: 残余声修正 }
    inputs:
      measured: { type: level, label: { en: Measured level, zh: 测量值 }, aliases: [Leq, LAeq, Lmeas, 实测值, 等效声级] }
      residual: { type: level, label: { en: Residual level, zh: 残余声声压级 }, aliases: [background, Lresid, 残余声, 背景值, 背景噪声] }
    rules:
      difference: { clause: "9.6", label: { en: Difference, zh: 差值 }, value: measured - residual }
      upper_bound:
        clause: "9.6"
        label: { en: Only an upper bound, zh: 仅为上限 }
        value: difference <= 3
      level:
        label: { en: Level of the source, zh: 被测声源声压级 }
        report: 0.1
        unit: dB
        reading:
          en: For the range of formula 5 our copy reads 3 to 10 dB, but both ends already belong to the paragraphs before it. The difference is not rounded.
          zh: 所据文本中式（5）的范围为 3 dB 至 10 dB，但两个端点已分别归入前两段。差值不作修约。
        cases:
          - { clause: "9.6", when: upper_bound or difference >= 10, value: measured }
          - { clause: "8.4.10, 9.6, formula 5", value: 10 * lg(10 ^ (measured / 10) - 10 ^ (residual / 10)) }
      statement:
        clause: "9.6"
        label: { en: Result, zh: 结果 }
        cases:
          - { when: upper_bound, text: { en: "At most {level} dB; it cannot be corrected for residual sound", zh: "不超过 {level} dB，无法修正残余声的影响" } }
          - { when: difference >= 10, text: { en: "{level} dB, no correction needed", zh: "{level} dB，不需修正" } }
          - { text: { en: "{level} dB, corrected for residual sound", zh: "{level} dB，已修正残余声" } }
    notes:
      not_correctable:
        clause: "9.6"
        when: upper_bound
        text:
          en: The residual sound is within 3 dB, so it cannot be taken out. Wherever this level is quoted, it is only an upper bound.
          zh: 残余声与测量值相差不超过 3 dB，无法扣除其影响；该声级在任何图表中均只表示上限。
      on_a_boundary:
        clause: "9.6"
        when: difference in [3, 10]
        text:
          en: "A difference of exactly {difference} dB can also be read to fall under formula 5, which would give {fixed(10 * lg(10 ^ (measured / 10) - 10 ^ (residual / 10)), 0.1)} dB."
          zh: "差值恰为 {difference} dB，也可理解为适用式（5），按此理解结果为 {fixed(10 * lg(10 ^ (measured / 10) - 10 ^ (residual / 10)), 0.1)} dB。"
      residual_louder:
        clause: "9.6"
        when: difference < 0
        text:
          en: The residual level is above the measured one. Check that they are not swapped and were measured in like conditions.
          zh: 残余声高于测量值。请核对二者是否填反，以及测量条件是否一致。
    outputs: [statement, difference, level, upper_bound]

  tones:
    title: { en: Audibility of tones in a narrow-band spectrum, zh: 窄带频谱中有调声的可听度 }
    description:
      en: The reference method of annex C, worked automatically on an A-weighted spectrum with a Hanning window or on a WAV recording.
      zh: 附录 C 的参考方法，对汉宁窗 A 计权窄带频谱或 WAV 录音自动计算。
    inputs:
      spectrum:
        type: spectrum
        bands: lines
        range: { from: -200, to: 160 }
        label: { en: A-weighted lines, zh: A 计权窄带频谱 }
        aliases: [level, LA, LAeq, Lp, 声级, 声压级, 频谱]
        description: { en: "Evenly spaced, linearly averaged, and scaled so that a tone on a line reads its own level; not a density per hertz.", zh: 谱线等间距、线性平均，位于谱线上的纯音读数即其声级；不是功率谱密度。 }
      seek_step: { type: number, unit: dB, default: 1, range: { from: 0.5, to: 4 }, label: { en: Tone-seek criterion Δ, zh: 有调声搜索判据 Δ } }
      regression_reach: { type: number, default: 0.75, range: { from: 0.5, to: 2 }, label: { en: Critical bands of regression to each side, zh: 回归范围（单侧临界频带数） } }
      varying_frequency: { type: boolean, default: false, label: { en: The tone's frequency varies, zh: 有调声频率变化 } }
      tones_from:
        type: frequency
        optional: true
        label: { en: Lowest tone to assess, zh: 评价的最低有调声频率 }
        description: { en: "With tones_to, it leaves out the tones of other sources, such as insects.", zh: 与 tones_to 配合，用于排除虫鸣等其他声源的有调声。 }
      tones_to: { type: frequency, optional: true, label: { en: Highest tone to assess, zh: 评价的最高有调声频率 } }
      duration_s: { type: number, unit: s, optional: true, range: { above: 0, to: 604800 }, label: { en: Averaging time, zh: 平均时间 }, aliases: [测量时长] }
      averages: { type: number, whole: true, optional: true, range: { from: 1, to: 100000000 }, label: { en: Spectra averaged, zh: 被平均的谱数 }, aliases: [平均次数] }
      calibrated: { type: boolean, default: true, label: { en: Levels are re 20 µPa, zh: 声级以 20 µPa 为基准 } }
      clipped_samples: { type: number, whole: true, default: 0, range: { from: 0, to: 1000000000000 }, label: { en: Clipped samples, zh: 削波的采样数 } }
      search_further:
        type: boolean
        default: true
        label: { en: Search with other steps and coarser lines too, zh: 同时用其他搜索判据和较粗的谱线补充搜索 }
        description: { en: "Set it to false for one search with seek_step, as when repeating an analyser's result.", zh: 设为 false 时只按 seek_step 搜索一次，可用于复现分析仪的结果。 }
    requires:
      evenly_spaced:
        clause: C.2.2
        that: count(spectrum) >= 5 and count(misplaced) == 0
        input: spectrum
        message:
          en: The spectrum must have at least 5 evenly spaced lines with none missing. For third octaves use tones_simplified.
          zh: 频谱须至少有 5 条等间距的谱线，且不能缺线。1/3 倍频带数据请用 tones_simplified。
      some_lines_assessed:
        clause: C.2.2
        that: lowest_tone < highest_tone
        input: tones_from
        message:
          en: "tones_from and tones_to leave nothing of the spectrum, which runs from {first_line} to {last_line} Hz. Correct them."
          zh: "tones_from 与 tones_to 之间没有谱线（频谱范围为 {first_line}～{last_line} Hz），请更正。"
      smooth_enough:
        clause: C.4.2
        that: count(found) <= most_tones
        input: spectrum
        message:
          en: "{count(found)} peaks look like tones, too many to assess at once. If they are noise, average for longer or raise seek_step; if they are real, assess a part at a time with tones_from and tones_to."
          zh: "有 {count(found)} 个峰被判为有调声，数量过多，无法一次评价。若是噪声，请延长平均时间或提高 seek_step；若确为有调声，请用 tones_from 和 tones_to 分段评价。"
      noise_beside_tones:
        clause: C.4.4
        that: count(bare_centres) == 0
        input: spectrum
        message:
          en: "Around {bare_centres} Hz there are too few noise lines for a regression. Use finer lines, or raise regression_reach or seek_step."
          zh: "{bare_centres} Hz 附近的噪声谱线太少，无法回归。请提高频率分辨率，或加大 regression_reach、seek_step。"
    conditions:
      averaging_stated:
        clause: C.2.2
        label: { en: An average of at least a minute, zh: 平均时间至少 1 min }
        needs: duration_s
    rules:
      # C.2.2 The analysis
      hertz: { clause: C.2.2, label: { en: Frequencies of the lines, zh: 谱线频率 }, value: frequencies(spectrum) }
      first_line: { clause: C.2.2, label: { en: First line, zh: 首条谱线 }, value: min(hertz) }
      last_line: { clause: C.2.2, label: { en: Last line, zh: 末条谱线 }, value: max(hertz) }
      lowest_tone: { clause: C.2.2, label: { en: Tones are sought from, zh: 有调声搜索下限 }, value: "max(tones_from otherwise first_line, first_line)" }
      highest_tone: { clause: C.2.2, label: { en: Tones are sought up to, zh: 有调声搜索上限 }, value: "min(tones_to otherwise last_line, last_line)" }
      resolution:
        clause: C.2.2
        label: { en: Line spacing Δf, zh: 频率分辨率 Δf }
        value: (last_line - first_line) / max(count(spectrum) - 1, 1)
        report: 0.001
      misplaced:
        clause: C.2.2
        label: { en: Lines off the even spacing, zh: 偏离等间距的谱线 }
        value: for i, f in hertz where abs(f - first_line - (i - 1) * resolution) > resolution / 4 give f
        reading: { en: "A line may be a quarter of the spacing out, since exports round frequencies.", zh: 导出的频率常经修约，故允许偏离谱线间距的四分之一。 }
      effective_bandwidth:
        clause: C.2.2
        label: { en: Effective bandwidth Beff, zh: 有效分析带宽 Beff }
        value: line_spread * resolution
        report: 0.001
      window_correction:
        clause: "C.2.3.1, formula C.11"
        label: { en: Correction for the window, zh: 窗函数修正 }
        value: 10 * lg(resolution / effective_bandwidth)
        unit: dB

      # C.4.2 Noise pauses, and C.4.3 the tones in them
      scan:
        clause: "C.4.2, formula C.7, formula C.8, formula C.9, formula C.10"
        label: { en: Noise pauses, zh: 噪声暂停 }
        value: scan_peaks(spectrum, seek_step, width_depth)
        reading:
          en: A line is in a final pause if both the upward and the downward search put it in one. Only so does a pause have one start and one end.
          zh: 向前、向后两次搜索都划入噪声暂停的谱线才属于最终的噪声暂停；只有这样，一个噪声暂停才只含一个开始和一个结束。
      maxima:
        clause: "C.2.3.1, C.4.3"
        label: { en: Pauses that may hold a tone, zh: 可能含有调声的噪声暂停 }
        value: >-
          for pause in scan.peaks where pause.rise >= tone_rise and pause.frequency >= lowest_tone and pause.frequency <= highest_tone give
            let share = pause.width / critical_bandwidth(pause.frequency),
                narrow = share < widest_tone
            give record(pause.frequency, share, narrow, pause = pause.lines,
                        lines = for f, level in pause.lines where not narrow or level >= pause.level - tone_depth give record(f, level))
        reading:
          en: The 3 dB width is interpolated between lines. A peak exactly 10 % wide is no tone, as in C.2.3.1.
          zh: 3 dB 带宽在谱线之间内插求得。恰为临界频带 10% 的峰按 C.2.3.1 不计为有调声。
      first_tones:
        clause: "C.2.3.1, C.4.3"
        label: { en: Tones of the first search, zh: 首次搜索得到的有调声 }
        value: >-
          for peak in maxima where peak.narrow or varying_frequency give
            record(peak.frequency, level = energy_sum(peak.lines.level) + (if count(peak.lines) > 1 then window_correction else 0),
                   peak.share, peak.lines, low = min(peak.lines.f), high = max(peak.lines.f))
        reading:
          en: The window's 1.8 dB is 10 lg 1.5. It is taken off a tone spread over several lines, but not off a single line, which already reads the tone's level.
          zh: 窗函数修正 1.8 dB 即 10 lg 1.5。它只用于分布在几条谱线上的有调声；单条谱线的读数已是有调声声级，不再扣除。

      # The same search with the other steps of C.4.2 and the coarser lines of C.2.2. A tone that drifts or swings needs them
      line_levels: { clause: C.2.2, label: { en: Levels of the lines, zh: 谱线声级 }, value: levels(spectrum) }
      merge_counts:
        clause: C.2.2
        label: { en: Lines merged into one in each further search, zh: 各次补充搜索合并的谱线数 }
        value: >-
          if not search_further or count(first_tones) > most_tones then []
          else let most = max(min(widest_outline * critical_bandwidth(highest_tone) / resolution, count(spectrum)), 1)
            give distinct(for k in sequence(0, lg(most) / lg(merge_ratio) + 1) give min(round(merge_ratio ^ k, 1), floor(most)))
        reading:
          en: A coarser analysis is made by averaging the energy of neighbouring lines. Its effective bandwidth is taken as 1.5 times their spacing, which is on the safe side.
          zh: 较粗的分析由相邻谱线按能量平均得到，其有效分析带宽按合并后间距的 1.5 倍计，偏于安全。
      further_pauses:
        clause: "C.2.2, C.4.2, C.4.3"
        label: { en: Pauses of the further searches that may hold a tone, zh: 补充搜索中可能含有调声的噪声暂停 }
        value: >-
          flatten(for merged in merge_counts give
            let coarse = merge_lines(spectrum, merged), spacing = merged * resolution
            give flatten(for step in sequence(1, largest_seek_step) give
              known(for pause in scan_peaks(coarse, step, width_depth).peaks where pause.rise >= tone_rise give
                let band = critical_bandwidth(pause.frequency),
                    lines = levels(pause.lines),
                    low = min(frequencies(pause.lines)) - spacing / 2,
                    high = max(frequencies(pause.lines)) + spacing / 2,
                    whole = level_of_merged(lines, merged),
                    beside = pause.level - pause.rise,
                    fine = merged == 1 or is_fine_enough(spacing, pause.frequency),
                    allowed = fine or spacing <= widest_outline * band,
                    leaves_noise = high - low <= longest_pause * 2 * regression_reach * band,
                    matters = audibility_of(whole, beside + 10 * lg(band / effective_bandwidth), pause.frequency) >= faintest_further_tone
                give if allowed and leaves_noise and matters and gains_on(first_tones, low, high, whole)
                  then record(merged, step, fine, band, lines, low, high, beside, top = pause.level, pause.width,
                              first = round((low - first_line) / resolution + 1.5, 1))
                  else none)))
      further_maxima:
        clause: "C.2.3.1, C.4.3"
        label: { en: "Their maxima, with the noise beside each", zh: 其中的峰及各自两侧的噪声 }
        value: >-
          flatten(for pause in further_pauses give
            let last = pause.first + count(pause.lines) * pause.merged - 1,
                flank = max(ceiling(widest_tone * pause.band / resolution), 4 * pause.merged),
                noise = max(median_beside(line_levels, pause.first, -flank), median_beside(line_levels, last, flank)),
                top_start = pause.first + (min(for j, level in pause.lines where level == pause.top give j) - 1) * pause.merged,
                top_level = max(for k in sequence(top_start, top_start + pause.merged - 1) give required(line_levels[k])),
                summit = (lowest k from top_start to last where required(line_levels[k]) == top_level),
                top_share = max(pause.width, span_above(line_levels, pause.first, last, pause.top - width_depth) * resolution) / pause.band,
                foot_share = span_above(line_levels, pause.first, last, min(noise + tone_rise, pause.top - width_depth)) * resolution / pause.band,
                shares = known([if pause.fine or top_share >= widest_tone then top_share else none,
                                if top_share < widest_tone and foot_share >= widest_tone then foot_share else none])
            give for share in shares give
              let narrow = share < widest_tone,
                  places = (for j, level in pause.lines where not narrow or level >= pause.top - tone_depth give j),
                  lines = (for j in places give required(pause.lines[j]))
              give record(frequency = required(hertz[summit]), level = level_of_merged(lines, pause.merged), share, narrow, noise, places,
                          clearance = energy_mean(lines) - noise, outlined = not pause.fine or share != top_share,
                          pause.top, pause.beside, pause.low, pause.high, pause.first, pause.merged, pause.step))
        reading:
          en: >-
            A maximum must be narrow on the given lines as well as on the merged ones. A narrow top on a broad foot may be a varying tone that dwelt there,
            so it is also tried as a broad maximum. The noise beside it is the median of a tenth of a critical band, on the louder side.
          zh: 峰在原有谱线和合并谱线上都须满足带宽判据。顶部窄而底部宽的峰可能是变频有调声在该处停留所致，故同时作为宽峰试算。两侧噪声取较高一侧 0.1 个临界频带内谱线的中位数。
      further_peaks:
        clause: "C.2.3.1, C.4.3"
        label: { en: "Those that stand clear of the noise, the most prominent first", zh: 其中明显高出噪声者，按显著程度递减排列 }
        value: >-
          let clear = (for peak in further_maxima
                where peak.frequency >= lowest_tone and peak.frequency <= highest_tone
                  and peak.top >= peak.noise + tone_rise and peak.clearance >= least_clearance
                  and gains_on(first_tones, peak.low, peak.high, without_noise(peak.level, peak.clearance))
                give peak)
          give sort(clear, for peak in clear give max(peak.noise, peak.beside) - peak.level + (if peak.outlined then least_gain else 0))
      further_tones:
        clause: "C.2.3.1, C.4.2, C.4.3"
        label: { en: Tones of the further searches, zh: 补充搜索得到的有调声 }
        value: >-
          let tonal = (for peak in further_peaks where peak.narrow or varying_frequency give peak),
              best = (for i in unrivalled(tonal) give required(tonal[i]))
          give sort(best, best.frequency)
        reading:
          en: The annex leaves the step and the resolution to the technician, and one choice can miss a loud tone that another finds. So a tone counts if any allowed choice finds it. Where several do, the most prominent counts.
          zh: 附录把搜索判据和分辨率交由技术人员选定，而某一种选择可能漏掉另一种选择能检出的强有调声。因此任一允许的选择检出的有调声均予计入；多种选择都检出时取最显著者。
      found:
        clause: "C.2.3.1, C.4.3"
        label: { en: All tones, zh: 全部有调声 }
        value: >-
          let kept = (for tone in first_tones where not any(for other in further_tones give other.low <= tone.high and other.high >= tone.low) give tone),
              added = (for tone in further_tones give
                let numbers = flatten(for j in tone.places give sequence(tone.first + (j - 1) * tone.merged, tone.first + j * tone.merged - 1)),
                    lines = (for k in numbers give record(f = required(hertz[k]), level = required(line_levels[k])))
                give record(tone.frequency, tone.level, tone.share, lines, tone.low, tone.high)),
              both = concat(kept, added)
          give sort(both, both.frequency)

      # C.2.3.2 Critical bands, C.4.4 their masking noise, C.2.4 their audibility
      centres:
        clause: C.2.3.2
        label: { en: Possible centres of critical bands, zh: 临界频带可取的中心频率 }
        value: band_centres(found)
      noise_near:
        clause: C.4.4
        label: { en: Noise lines for each regression, zh: 各回归范围内的噪声谱线 }
        value: for centre in centres give let side = regression_reach * critical_bandwidth(centre) give between(noise_lines, centre - side, centre + side)
      bare_centres:
        clause: C.4.4
        label: { en: Centres with too few noise lines, zh: 噪声谱线过少的中心频率 }
        value: for i, noise in noise_near where count(noise) < 3 give round(required(centres[i]), 0.1)
      placements:
        clause: "C.2.3.1, C.2.4, C.4.4, formula C.1, formula C.11"
        label: { en: Each possible band, zh: 各候选临界频带 }
        value: >-
          for i, centre in centres give
            let low = centre - critical_bandwidth(centre) / 2,
                high = centre + critical_bandwidth(centre) / 2,
                inside = tones_within(found, centre),
                tone_total = energy_sum(inside.level),
                noise = required(noise_near[i]),
                line = regression(frequencies(noise), noise),
                places = sequence((low - first_line) / resolution, ceiling((high - first_line) / resolution) - 1),
                masking = energy_sum(for k in places give line.intercept + line.slope * plain(first_line + k * resolution)) + window_correction
            give record(centre, low, high, inside, tone_total, line, masking, strongest = required(sort(inside, for tone in inside give -tone.level)[1]).frequency,
                        heard = audibility_of(tone_total, masking, centre), unheard = calibrated and is_below_hearing(inside))
        reading:
          en: A line on the band's lower edge is in it, and one on its upper edge is not, so that flat noise gives formula C.2. Where the spectrum ends within the band, the regression line is continued.
          zh: 恰在频带下限的谱线计入，恰在上限的不计入，使平直噪声的结果与式（C.2）一致。频谱在频带内终止时，延长回归线。
      placed:
        clause: C.2.3.2
        label: { en: The band chosen round each strongest tone, zh: 围绕各最显著有调声选定的临界频带 }
        value: >-
          for f in distinct(placements.strongest) give
            let rivals = (for band in placements where band.strongest == f give band)
            give required(sort(rivals, for band in rivals give band.masking - band.tone_total)[1])
      ranked:
        clause: "C.2.3.1, C.2.4"
        label: { en: The bands by falling audibility, zh: 按可听度递减排列的临界频带 }
        value: let kept = (for band in placed where not band.unheard give band) give sort(kept, for band in kept give -band.heard)
      decisive: { clause: C.2.4, label: { en: The decisive band, zh: 决定性临界频带 }, value: "ranked[1]" }
      audibility: { clause: "C.2.1, C.2.4, C.3", label: { en: Tonal audibility ΔLta, zh: 有调声可听度 ΔLta }, value: decisive.heard, report: 0.1 }
      adjustment:
        clause: "8.4.7, C.2.4, C.3"
        label: { en: Adjustment Kt, zh: 调整值 Kt }
        value: if present(audibility) then adjustment_for(audibility) else 0
        report: 0.1

      # C.3 What is to be documented
      frequency: { clause: C.3, label: { en: Centre of the critical band, zh: 临界频带中心频率 }, value: decisive.centre, report: 0.1 }
      band_low: { clause: C.3, label: { en: Critical band from, zh: 临界频带下限 }, value: decisive.low, report: 0.1 }
      band_high: { clause: C.3, label: { en: Critical band to, zh: 临界频带上限 }, value: decisive.high, report: 0.1 }
      reach: { clause: C.4.4, label: { en: Regression to each side, zh: 单侧回归范围 }, when: present(frequency), value: regression_reach * critical_bandwidth(frequency) }
      regression_low: { clause: C.3, label: { en: Regression from, zh: 回归范围下限 }, when: present(reach), value: "max(frequency - reach, first_line)", report: 0.1 }
      regression_high: { clause: C.3, label: { en: Regression to, zh: 回归范围上限 }, when: present(reach), value: "min(frequency + reach, last_line)", report: 0.1 }
      tone_level: { clause: C.3, label: { en: Total tone level Lpt, zh: 总有调声声级 Lpt }, value: decisive.tone_total }
      masking_level: { clause: C.3, label: { en: Masking noise Lpn, zh: 掩蔽噪声级 Lpn }, value: decisive.masking }
      noise_level:
        clause: "C.3, formula C.2"
        label: { en: "Mean noise level Lpn,avg", zh: "平均噪声级 Lpn,avg" }
        when: present(decisive)
        value: decisive.masking - 10 * lg((decisive.high - decisive.low) / effective_bandwidth)
      tones:
        clause: C.3
        label: { en: Tones in the critical band, zh: 临界频带内的有调声 }
        value: >-
          for tone in found where present(decisive) and tone.frequency in decisive.inside.frequency give
            record(tone.frequency, tone.level, width_percent = 100 * tone.share)
        fields:
          frequency: { label: { en: Frequency, zh: 频率 }, report: 0.1 }
          level: { label: { en: Tone level Lpti, zh: 有调声声级 Lpti } }
          width_percent: { label: { en: 3 dB width in the critical band, zh: 3 dB 带宽占临界频带 }, unit: "%", report: 0.1 }
      other_bands:
        clause: C.3
        label: { en: Other bands that would bring an adjustment, zh: 其他会引起调整的临界频带 }
        value: >-
          for i, band in ranked
            where i > 1 and adjustment_for(band.heard) > 0
              and (let named = flatten(for j, earlier in ranked where j < i give earlier.inside.frequency) give not all(for tone in band.inside give tone.frequency in named))
          give
            record(frequency = band.centre, tone_frequencies = join(for tone in band.inside give round(tone.frequency, 0.1), ', '),
                   tone_level = band.tone_total, masking_level = band.masking, audibility = band.heard, adjustment = adjustment_for(band.heard))
        fields:
          frequency: { label: { en: Centre, zh: 中心频率 }, report: 0.1 }
          tone_frequencies: { label: { en: Tones (Hz), zh: 有调声频率（Hz） } }
          tone_level: { label: { en: Lpt, zh: 总有调声声级 } }
          masking_level: { label: { en: Lpn, zh: 掩蔽噪声级 } }
          audibility: { label: { en: ΔLta, zh: 可听度 } }
          adjustment: { label: { en: Kt, zh: 调整值 } }
      method:
        clause: C.3
        label: { en: Method, zh: 方法 }
        cases:
          - when: search_further
            text:
              en: "Automatic; Hanning window, linear average, A-weighted; Δ = {seek_step} dB, then 1 to {largest_seek_step} dB on the given and on coarser lines"
              zh: "自动计算；汉宁窗，线性平均，A 计权；Δ = {seek_step} dB，再以 1～{largest_seek_step} dB 在原有及较粗的谱线上补充搜索"
          - text:
              en: "Automatic; Hanning window, linear average, A-weighted; Δ = {seek_step} dB"
              zh: "自动计算；汉宁窗，线性平均，A 计权；Δ = {seek_step} dB"
      at_most: { clause: "C.2.4, formula C.4", label: { en: Kt can rise no further, zh: Kt 已达最大值 }, value: adjustment >= 6 }
      peaks_could_count:
        clause: "C.4.1, C.4.3"
        label: { en: A peak that was not counted could raise Kt, zh: 未计入的峰可能使 Kt 增大 }
        value: count(open_peaks) > 0 and not at_most
      analysis_is_sound:
        clause: C.2.2
        label: { en: Nothing is known against the analysis, zh: 未发现分析不符合要求 }
        value: >-
          (duration_s otherwise least_averaging_time) >= least_averaging_time
          and clipped_samples == 0
          and is_fine_enough(resolution, if at_most then frequency otherwise lowest_tone else lowest_tone)
      conclusive:
        clause: "C.2.2, C.4.1, C.4.3"
        label: { en: Kt is settled, zh: Kt 可以确定 }
        value: analysis_is_sound and not peaks_could_count
      statement:
        clause: C.3
        label: { en: Result, zh: 结果 }
        cases:
          - when: peaks_could_count and count(open_peaks) > 5
            text:
              en: "Kt is not settled: it is {adjustment} dB without {count(open_peaks)} peaks that may be tones"
              zh: "Kt 尚不能确定：不计 {count(open_peaks)} 个可能是有调声的峰时为 {adjustment} dB"
          - when: peaks_could_count
            text:
              en: "Kt is not settled: it is {adjustment} dB without the peaks at {open_peaks} Hz, which may be tones"
              zh: "Kt 尚不能确定：不计 {open_peaks} Hz 处的峰时为 {adjustment} dB，而这些峰可能是有调声"
          - when: not analysis_is_sound
            text:
              en: "Kt is not settled: it is {adjustment} dB from an analysis that is too short, too coarse or clipped"
              zh: "Kt 尚不能确定：算得 {adjustment} dB，但平均时间过短、分辨率过低或录音有削波"
          - when: present(audibility) and present(band_low) and present(band_high)
            text:
              en: "Kt = {adjustment} dB: audibility {audibility} dB in the critical band from {band_low} to {band_high} Hz"
              zh: "Kt = {adjustment} dB：临界频带 {band_low}～{band_high} Hz，有调声可听度 {audibility} dB"
          - text: { en: "Kt = {adjustment} dB: no tone to assess was found", zh: "Kt = {adjustment} dB：未检出需评价的有调声" }

      # C.4.1 For the eye: each line is in exactly one of three spectra
      noise_lines:
        clause: "C.4.1, C.4.4"
        label: { en: Noise lines, zh: 噪声谱线 }
        cases:
          - { when: count(further_tones) == 0, value: scan.rest }
          - value: >-
              let taken = flatten(for tone in further_tones give frequencies(between(spectrum, tone.low, tone.high))),
                  paused = spectrum(taken, for f in taken give 0),
                  left = (for f in frequencies(scan.rest) where not present(paused[f]) give f)
              give pick(spectrum, spectrum(left, for f in left give 0))
      tone_lines:
        clause: "C.4.1, C.4.3"
        label: { en: Tone lines, zh: 有调声谱线 }
        when: count(found) > 0
        value: let lines = flatten(found.lines) give pick(spectrum, spectrum(lines.f, lines.level))
      pause_lines:
        clause: "C.4.1, C.4.2"
        label: { en: Lines that are neither, zh: 既非有调声也非噪声的谱线 }
        value: >-
          let lines = (for f, level in spectrum where not present(noise_lines[f]) and not present(tone_lines[f]) give record(f, level))
          give if count(lines) > 0 then pick(spectrum, spectrum(lines.f, lines.level)) else none
      regression_line:
        clause: "C.4.1, C.4.4"
        label: { en: Regression line of the noise, zh: 噪声回归线 }
        when: present(decisive) and present(regression_low) and present(regression_high)
        value: >-
          let drawn = frequencies(between(spectrum, regression_low, regression_high))
          give spectrum(drawn, for f in drawn give decisive.line.intercept + decisive.line.slope * plain(f))

      # What the technician should look at
      broad_peaks:
        clause: C.4.3
        label: { en: Maxima too broad to be tones, zh: 过宽而不计为有调声的峰 }
        value: >-
          if varying_frequency then []
          else let first = (for peak in maxima where not peak.narrow give
                record(peak.frequency, level = energy_sum(peak.pause) + window_correction, low = min(peak.lines.f), high = max(peak.lines.f), noise = max(peak.pause))),
              further = (for peak in further_peaks where not peak.narrow give
                record(peak.frequency, level = without_noise(peak.level, peak.clearance), peak.low, peak.high, peak.noise)),
              both = concat(further, first),
              apart = (for i in unrivalled(both) give required(both[i])),
              left_out = (for peak in apart
                where gains_on(found, peak.low, peak.high, peak.level)
                  or any(for f, level in between(noise_lines, peak.low, peak.high) give level >= peak.noise + tone_rise)
                give peak)
            give sort(left_out, left_out.frequency)
        reading:
          en: A broad maximum is pointed out if it holds more than the tones found in it, or if its high lines count as masking noise.
          zh: 宽峰的声级高于其中已检出的有调声，或其较高的谱线被计为掩蔽噪声时，予以提示。
      overlooked:
        clause: C.4.1
        label: { en: Peaks that the search did not take, zh: 搜索未识别的峰 }
        value: >-
          let taken = flatten(for peak in maxima give frequencies(peak.pause))
          give for i, f in hertz
            where f >= max(lowest_tone, 20) and f <= highest_tone and (let level = required(line_levels[i]) give
              level > (line_levels[i - 1] otherwise level - 1) and level >= (line_levels[i + 1] otherwise level)
              and stands_out(line_levels, i, critical_bandwidth(f) / resolution))
              and not (f in taken)
              and not any(for tone in further_tones give f >= tone.low and f <= tone.high)
              and not any(for peak in broad_peaks give f >= peak.low and f <= peak.high)
            give round(f, 0.1)
        reading:
          en: Our own test; it adds no tone, but leaves Kt unsettled. It lists peaks from 20 Hz that stand 6 dB over the lines 0.1, 0.5 or 1.5 critical bands away.
          zh: 本规则包自定的检查，不增加有调声，但使 Kt 不能确定；列出 20 Hz 及以上、比相距 0.1、0.5 或 1.5 个临界频带处的谱线高出 6 dB 的峰。
      open_peaks:
        clause: "C.4.1, C.4.3"
        label: { en: Peaks that may be tones but were not counted, zh: 可能是有调声但未计入的峰 }
        value: let both = concat(for peak in broad_peaks give round(peak.frequency, 0.1), overlooked) give sort(both, both)
      audibility_if_all_corrected:
        clause: C.2.3.1
        label: { en: Audibility if single lines lost 1.8 dB too, zh: 单条谱线也扣除 1.8 dB 时的可听度 }
        when: count(ranked) > 0
        value: >-
          max(for band in ranked give band.heard - band.tone_total
            + energy_sum(for tone in found where tone.frequency >= band.low and tone.frequency <= band.high give energy_sum(tone.lines.level) + window_correction))
        report: 0.1
    notes:
      too_short:
        clause: C.2.2
        when: present(duration_s) and duration_s < least_averaging_time
        text:
          en: "The spectrum is averaged over {floor(duration_s * 10) / 10} s, but the method needs at least {least_averaging_time} s. Noise may pass for tones; record for longer."
          zh: "频谱只平均了 {floor(duration_s * 10) / 10} s，而本方法要求至少 {least_averaging_time} s，噪声可能被误判为有调声。请延长记录时间。"
      averaging_unknown:
        clause: "C.2.2, C.3"
        when: not (present(duration_s) and present(averages))
        text:
          en: "The averaging time (duration_s), which must be at least {least_averaging_time} s, and the number of spectra (averages) are not both stated, as C.3 requires."
          zh: "C.3 要求注明的平均时间（duration_s，至少 {least_averaging_time} s）和被平均的谱数（averages）未填写完整。"
      too_coarse:
        clause: C.2.2
        when: effective_bandwidth >= widest_analysis * critical_bandwidth(first_line)
        text:
          en: "An effective bandwidth of {effective_bandwidth} Hz is too coarse for tones up to {round(effective_bandwidth / widest_analysis / 0.2, 1)} Hz, where it is not under 5 % of the critical band. Tones there may be missed; use finer lines."
          zh: "有效分析带宽 {effective_bandwidth} Hz 过宽：在 {round(effective_bandwidth / widest_analysis / 0.2, 1)} Hz 及以下不小于临界频带的 5%，可能漏检有调声。请提高频率分辨率。"
      part_assessed:
        clause: C.2.4
        when: lowest_tone > first_line or highest_tone < last_line
        text:
          en: "Only tones from {round(lowest_tone, 0.1)} to {round(highest_tone, 0.1)} Hz were assessed. One outside that range could give a higher Kt."
          zh: "仅评价了 {round(lowest_tone, 0.1)}～{round(highest_tone, 0.1)} Hz 的有调声，范围以外的有调声可能给出更大的 Kt。"
      not_calibrated:
        clause: C.2.2
        when: not calibrated
        text:
          en: There is no calibration, so the levels are relative to full scale and are not sound pressure levels. ΔLta and Kt do not depend on it, but the threshold of hearing was not checked.
          zh: 未给出校准声级，各声级均以满量程为基准，不是声压级。ΔLta 和 Kt 不受影响，但未核查听阈。
      clipped:
        clause: C.2.2
        when: clipped_samples > 0
        text:
          en: "{clipped_samples} samples of the recording are at full scale. Clipping makes tones that were not there; record again with less gain."
          zh: "录音中有 {clipped_samples} 个采样达到满量程。削波会产生原本不存在的有调声，请降低增益后重录。"
      near_the_edge:
        clause: C.4.4
        when: >-
          present(reach) and (frequency + reach > last_line or (frequency - reach < first_line and first_line > 20))
        text:
          en: The spectrum ends within the range of the regression, so the masking noise rests on fewer lines and may be extrapolated. Analyse a wider range.
          zh: 频谱在回归范围内终止，掩蔽噪声依据的谱线较少，且可能含外推。请扩大分析的频率范围。
      too_broad:
        clause: C.4.3
        when: count(broad_peaks) > 0
        text:
          en: "The maxima at {for peak in broad_peaks give round(peak.frequency, 0.1)} Hz are too broad to be tones. If a tone's frequency varies there, set varying_frequency or use shorter averages."
          zh: "{for peak in broad_peaks give round(peak.frequency, 0.1)} Hz 处的峰过宽，不计为有调声。若由变频的有调声引起，请填写 varying_frequency 或缩短平均时间。"
      broad_taken:
        clause: C.4.3
        when: any(for tone in found give tone.share >= widest_tone)
        text:
          en: "The broad maxima at {for tone in found where tone.share >= widest_tone give round(tone.frequency, 0.1)} Hz were taken whole, as tones of varying frequency."
          zh: "{for tone in found where tone.share >= widest_tone give round(tone.frequency, 0.1)} Hz 处的宽峰已整体按变频的有调声计算。"
      found_further:
        clause: "C.2.2, C.4.2"
        when: count(further_tones) > 0
        text:
          en: "The search with Δ = {seek_step} dB missed some tones or took only a part of them. They were found with other settings: {join(for tone in further_tones give setting_of(tone.frequency, tone.step, tone.merged * resolution), '; ')}."
          zh: "Δ = {seek_step} dB 的搜索漏掉了某些有调声或只识别出其一部分，已用其他设置检出：{join(for tone in further_tones give setting_of(tone.frequency, tone.step, tone.merged * resolution), '；')}。"
      look_at_peaks:
        clause: "C.4.1, C.4.2"
        when: count(overlooked) > 0
        text:
          en: "The peaks at {overlooked} Hz stand out, but the search did not take them as tones: they are ragged or very broad, rise too gently or lie at the spectrum's edge. If a tone is heard there, Kt may be too low: look at the spectrum, and try a larger regression_reach, shorter averages or a wider range."
          zh: "{overlooked} Hz 处的峰很突出，但因形状不规则、过宽、起伏平缓或位于频谱边缘，未被识别为有调声。若该处能听到有调声，Kt 可能偏低，请查看频谱，并尝试加大 regression_reach、缩短平均时间或扩大频率范围。"
      below_hearing:
        clause: C.2.3.1
        when: any(placed.unheard)
        text:
          en: "The tones at {for band in placed where band.unheard give round(band.strongest, 0.1)} Hz are below the threshold of hearing and were left out."
          zh: "{for band in placed where band.unheard give round(band.strongest, 0.1)} Hz 的有调声低于听阈，未予评价。"
      single_line_uncorrected:
        clause: C.2.3.1
        when: present(audibility_if_all_corrected) and round(adjustment_for(audibility_if_all_corrected), 0.1) != round(adjustment, 0.1)
        text:
          en: "A tone on a single line was not corrected for the window. If it lost 1.8 dB too, the audibility would be {audibility_if_all_corrected} dB and Kt {fixed(adjustment_for(audibility_if_all_corrected), 0.1)} dB."
          zh: "只占一条谱线的有调声未作窗函数修正。若同样扣除 1.8 dB，可听度为 {audibility_if_all_corrected} dB，Kt 为 {fixed(adjustment_for(audibility_if_all_corrected), 0.1)} dB。"
    outputs:
      [statement, audibility, adjustment, tone_level, masking_level, noise_level, frequency, band_low, band_high, regression_low, regression_high, tones, other_bands,
       method, duration_s, averages, resolution, effective_bandwidth, spectrum, noise_lines, pause_lines, tone_lines, regression_line, conclusive]
    summary: [statement, frequency, tone_level, masking_level, audibility, adjustment]
    charts:
      whole:
        title: { en: The whole spectrum, zh: 全频谱 }
        clause: C.3
        axis: { en: A-weighted level, zh: A 计权声压级 }
        series:
          - { value: spectrum, style: faint }
          - { value: tone_lines, style: points }
          - { value: regression_line, style: reference }
        shade: { from: band_low, to: band_high, label: { en: Decisive critical band, zh: 决定性临界频带 } }
      band:
        title: { en: The decisive critical band, zh: 决定性临界频带 }
        clause: C.4.1
        axis: { en: A-weighted level, zh: A 计权声压级 }
        from: regression_low
        to: regression_high
        series:
          - { value: noise_lines, style: bars }
          - { value: pause_lines, style: bars, label: { en: Noise pause, zh: 噪声暂停 } }
          - { value: tone_lines, style: bars }
          - { value: regression_line, style: reference }
          - { value: noise_level, style: faint }
        shade: { from: band_low, to: band_high, label: { en: Critical band, zh: 临界频带 } }

  tones_by_eye:
    title: { en: Audibility of tones read off a spectrum, zh: 目测频谱得到的有调声可听度 }
    description:
      en: For the tones of one critical band and the mean level of the noise lines around them, both read by eye.
      zh: 由目测得到的同一临界频带内各有调声，以及其周围噪声谱线的平均声级计算。
    inputs:
      tones: tone_list
      noise_level: { type: level, range: { from: -60, to: 160 }, label: { en: "Mean noise level Lpn,avg", zh: "平均噪声级 Lpn,avg" }, aliases: [平均噪声级] }
      effective_bandwidth: { type: number, unit: Hz, range: { from: 0.01, to: 1000 }, label: { en: Effective bandwidth Beff, zh: 有效分析带宽 Beff }, aliases: [Beff, 有效分析带宽] }
    requires:
      one_band:
        clause: C.2.3.2
        that: count(centres) > 0
        input: tones
        message:
          en: No critical band placed by C.2.3.2 holds all these tones. Assess each band on its own, with its own noise level.
          zh: 按 C.2.3.2 定位的临界频带容纳不下全部有调声。请对每个临界频带分别评价，并各用其噪声级。
    rules:
      centres:
        clause: C.2.3.2
        label: { en: Centres whose band holds every tone, zh: 能容纳全部有调声的中心频率 }
        value: for centre in band_centres(tones) where count(tones_within(tones, centre)) == count(tones) give centre
      frequency: { clause: C.2.3.2, label: { en: Centre of the critical band, zh: 临界频带中心频率 }, value: min(centres), report: 0.1 }
      band_low: { clause: C.3, label: { en: Critical band from, zh: 临界频带下限 }, value: frequency - critical_bandwidth(frequency) / 2, report: 0.1 }
      band_high: { clause: C.3, label: { en: Critical band to, zh: 临界频带上限 }, value: frequency + critical_bandwidth(frequency) / 2, report: 0.1 }
      tone_level: { clause: "C.2.3.1, formula C.1", label: { en: Total tone level Lpt, zh: 总有调声声级 Lpt }, value: energy_sum(tones.level) }
      masking_level:
        clause: "C.2.3.3, formula C.2"
        label: { en: Masking noise Lpn, zh: 掩蔽噪声级 Lpn }
        value: noise_level + 10 * lg(critical_bandwidth(frequency) / effective_bandwidth)
      unheard: { clause: C.2.3.1, label: { en: Below the threshold of hearing, zh: 低于听阈 }, value: is_below_hearing(tones) }
      audibility:
        clause: C.2.4
        label: { en: Tonal audibility ΔLta, zh: 有调声可听度 ΔLta }
        when: not unheard
        value: audibility_of(tone_level, masking_level, frequency)
      adjustment: { clause: C.2.4, label: { en: Adjustment Kt, zh: 调整值 Kt }, value: if present(audibility) then adjustment_for(audibility) else 0 }
      method: { clause: C.3, label: { en: Method, zh: 方法 }, text: { en: Read by eye, zh: 目测观察 } }
    notes:
      too_coarse:
        clause: C.2.2
        when: effective_bandwidth >= widest_analysis * critical_bandwidth(frequency)
        text: { en: The effective bandwidth is not under 5 % of the critical band. Use finer lines., zh: 有效分析带宽不小于临界频带的 5%，请提高频率分辨率。 }
      below_hearing:
        clause: C.2.3.1
        when: unheard
        text: { en: The tones are below the threshold of hearing and were left out., zh: 有调声低于听阈，未予评价。 }
    outputs: [audibility, adjustment, tone_level, masking_level, frequency, band_low, band_high, method]

  tone_audibility:
    title: { en: Audibility from tone and masking levels, zh: 由有调声声级和掩蔽噪声级求可听度 }
    inputs:
      tone_level: { type: level, label: { en: Total tone level Lpt, zh: 总有调声声级 Lpt }, aliases: [Lpt, 有调声声级] }
      masking_level: { type: level, label: { en: Masking noise Lpn, zh: 掩蔽噪声级 Lpn }, aliases: [Lpn, 掩蔽噪声级] }
      frequency: { type: frequency, label: { en: Centre of the critical band, zh: 临界频带中心频率 }, aliases: [fc, 中心频率, 频率] }
    rules:
      audibility:
        clause: "C.2.4, formula C.3, C.5"
        label: { en: Tonal audibility ΔLta, zh: 有调声可听度 ΔLta }
        value: audibility_of(tone_level, masking_level, max(frequency, lowest_centre))
      adjustment: { clause: C.2.4, label: { en: Adjustment Kt, zh: 调整值 Kt }, value: adjustment_for(audibility) }
    notes:
      lowest_band:
        clause: C.2.3.2
        when: frequency < lowest_centre
        text: { en: "The lowest critical band is centred on {lowest_centre} Hz, so that was used.", zh: "最低临界频带的中心频率为 {lowest_centre} Hz，已按此计算。" }
    outputs: [audibility, adjustment]

  tone_adjustment:
    title: { en: Tonal adjustment from the audibility, zh: 由可听度求有调声调整值 }
    inputs:
      audibility: { type: number, unit: dB, range: { from: -60, to: 100 }, label: { en: Tonal audibility, zh: 有调声可听度 }, aliases: [ΔLta, ΔL, 可听度] }
    rules:
      adjustment: { clause: C.2.4, label: { en: Adjustment Kt, zh: 调整值 Kt }, value: adjustment_for(audibility) }
    outputs: [adjustment]

  tones_simplified:
    title: { en: Tones in third-octave bands, zh: 1/3 倍频带有调声判别 }
    description:
      en: Finds the bands that stand above both neighbours. It gives no adjustment.
      zh: 找出高于相邻两个频带的频带，不给出调整值。
    inputs:
      spectrum: { type: spectrum, range: { from: -60, to: 160 }, label: { en: Third-octave levels, zh: 1/3 倍频带声压级 }, aliases: [Leq, LZeq, Lp, 测量值] }
    requires:
      adjacent_thirds:
        clause: annex D
        that: count(spectrum) >= 3 and count(after_gaps) == 0
        input: spectrum
        message:
          en: "The test needs at least three third-octave bands with none missing between them. Bands are missing below {if count(after_gaps) > 0 then after_gaps else [min(hertz)]} Hz."
          zh: "本方法需要至少三个连续的 1/3 倍频带，{if count(after_gaps) > 0 then after_gaps else [min(hertz)]} Hz 之前缺少频带。"
    rules:
      hertz: { clause: annex D, label: { en: Bands, zh: 频带 }, value: frequencies(spectrum) }
      after_gaps:
        clause: annex D
        label: { en: Bands that follow a gap, zh: 前面缺频带的频带 }
        value: for i, f in hertz where i > 1 and band_number(f) - band_number(required(hertz[i - 1])) > 1 give f
      candidates:
        clause: annex D
        label: { en: Bands that reach their margin, zh: 达到声级差的频带 }
        value: >-
          known(for i, f in hertz give
            let neighbours = known([levels(spectrum)[i - 1], levels(spectrum)[i + 1]]),
                excess = required(spectrum[f]) - max(neighbours),
                margin = tone_margin[f]
            give if present(margin) and excess >= margin then record(f, excess, margin, outermost = count(neighbours) < 2) else none)
      details:
        clause: annex D
        label: { en: Each tone, zh: 各有调声频带 }
        value: for band in candidates where not band.outermost give record(frequency = band.f, band.excess, band.margin)
        fields:
          frequency: { label: { en: Band, zh: 中心频率 } }
          excess: { label: { en: Above the higher neighbour, zh: 高出较高的相邻频带 } }
          margin: { label: { en: Margin needed, zh: 所需声级差 } }
      bands: { clause: "8.4.7, annex D", label: { en: Bands with a tone, zh: 含有调声的频带 }, value: details.frequency }
      statement:
        clause: annex D
        label: { en: Result, zh: 结果 }
        cases:
          - { when: count(bands) > 0, text: { en: "Prominent tone at {bands} Hz", zh: "{bands} Hz 频带存在显著的有调声" } }
          - when: any(candidates.outermost)
            text:
              en: "Not settled: {candidates.f} Hz may hold a tone, but has only one neighbour"
              zh: "尚不能确定：{candidates.f} Hz 频带可能含有调声，但只有一个相邻频带"
          - { text: { en: No prominent tone, zh: 未见显著的有调声 } }
    notes:
      on_the_margin:
        clause: annex D
        when: any(for band in details give band.excess == band.margin)
        text:
          en: "{for band in details where band.excess == band.margin give band.frequency} Hz is exactly at its margin and counts as a tone. If the margin had to be exceeded, it would not."
          zh: "{for band in details where band.excess == band.margin give band.frequency} Hz 频带恰好等于所需声级差，计为有调声；若理解为须大于该值，则不计。"
      one_neighbour:
        clause: annex D
        when: any(candidates.outermost)
        text:
          en: "{for band in candidates where band.outermost give band.f} Hz stands above its only neighbour and may hold a tone. Give the next band to test it."
          zh: "{for band in candidates where band.outermost give band.f} Hz 频带高出其唯一的相邻频带，可能含有调声。请补充另一侧的频带后再判别。"
    outputs: [statement, bands, details]
    charts:
      thirds:
        title: { en: Third-octave levels, zh: 1/3 倍频带声压级 }
        series: [{ value: spectrum, style: bars }]

details:
  # 12 c) and d), the levels and their basis, are results; so is most of C.3.
  measured_on: { clause: "12 a)", label: { en: "Date, time and place", zh: 测量日期、时间与位置 }, procedures: [survey, long_term, free_field, mean_level, max_levels, percentiles, indoor, residual, tones, tones_by_eye, tones_simplified] }
  instruments: { clause: "12 b)", label: { en: Instruments and calibration, zh: 测量仪器及校准 }, procedures: [survey, long_term, free_field, mean_level, max_levels, percentiles, indoor, residual, tones, tones_by_eye, tones_simplified] }
  uncertainty:
    clause: "12 e)"
    label: { en: Uncertainty, zh: 不确定度 }
    description: { en: With its coverage probability, zh: 含置信概率 }
    procedures: [survey, long_term, free_field, mean_level, max_levels, percentiles, indoor, residual, tones, tones_by_eye, tones_simplified]
  residual_sound: { clause: "12 f)", label: { en: Residual sound, zh: 残余声 }, procedures: [survey, long_term, free_field, mean_level, max_levels, percentiles, indoor, tones, tones_by_eye, tones_simplified] }
  intervals: { clause: "12 g)", label: { en: Times measured, zh: 测量时间段 }, procedures: [survey, long_term, free_field, mean_level, max_levels, percentiles, indoor, residual, tones, tones_by_eye, tones_simplified] }
  site:
    clause: "12 h)"
    label: { en: Site, zh: 测量地点 }
    description: { en: "Ground, and the heights of microphone and source", zh: 地面情况，传声器和声源的高度 }
    procedures: [survey, long_term, free_field, mean_level, max_levels, percentiles, indoor, residual, tones, tones_by_eye, tones_simplified]
  operation:
    clause: "12 i)"
    label: { en: Operating state, zh: 声源工况 }
    description: { en: With the number of pass-bys of each class, zh: 含各类车辆、列车或飞机的通过数量 }
    procedures: [survey, long_term, free_field, mean_level, max_levels, percentiles, indoor, residual, tones, tones_by_eye, tones_simplified]
  weather:
    clause: "12 j)"
    label: { en: Weather, zh: 气象条件 }
    description: { en: "Wind, cloud, temperature, pressure, humidity, rain or snow, and where the sensors stood", zh: 风、云量、温度、气压、湿度、雨雪及传感器位置 }
    procedures: [survey, long_term, free_field, mean_level, max_levels, percentiles, indoor, residual, tones, tones_by_eye, tones_simplified]
  extrapolation: { clause: "12 k)", label: { en: Extrapolation to other conditions, zh: 外推到其他条件的方法 }, procedures: [survey, long_term, free_field, mean_level, max_levels, percentiles, indoor, residual, tones, tones_by_eye, tones_simplified] }
  averaging: { clause: "C.3 a)", label: { en: Spectra averaged and averaging time, zh: 被平均的谱数与平均时间 }, procedures: tones, unless: [averages, duration_s] }
  analysis:
    clause: "C.3 a)"
    label: { en: Analysis, zh: 频谱分析 }
    description: { en: "Spectra averaged, time, bandwidth, window and weightings", zh: 平均谱数、时间、带宽、窗函数与计权 }
    procedures: [tones_by_eye, tone_audibility]
  typical_spectrum:
    clause: "C.3 a)"
    label: { en: A typical spectrum, zh: 典型频谱 }
    description: { en: With the critical band and its mean noise level marked, zh: 标出临界频带及其平均噪声级 }
    form: picture
    procedures: [tones_by_eye, tone_audibility]
  averaging_range: { clause: "C.3 b)", label: { en: Range over which the noise was averaged, zh: 噪声级的平均范围 }, procedures: [tones_by_eye, tone_audibility] }
  other_tones:
    clause: "C.3 c)"
    label: { en: Tones in other critical bands, zh: 其他临界频带内的有调声 }
    description: { en: Those that would bring an adjustment, zh: 会引起调整者的频率 }
    procedures: [tones_by_eye, tone_audibility]

examples:
  # Clause 4 and formula 1
  - name: A hundred vehicles give an X of 1 dB
    procedure: uncertainty
    given: { vehicles: 100, y: 1.5, z: 0.5 }
    expect: { x: 1, combined: 2.1, expanded: 4.2, confidence_percent: 95 }
    notes: ["class_1_presumed"]
  - name: A coverage factor of 1.3 is 80 %
    procedure: uncertainty
    given: { x: 2, y: 3, z: 1, instrument: 1.5, coverage_factor: 1.3 }
    expect: { combined: 4, expanded: 5.2, confidence_percent: 80 }
    notes: []
  - name: A coverage factor of 1.65 is 90 %
    procedure: uncertainty
    given: { x: 2, y: 2, z: 0, coverage_factor: 1.65 }
    expect: { combined: 3, expanded: 5, confidence_percent: 90 }
  - name: Both X and a count of vehicles are refused
    procedure: uncertainty
    given: { x: 1, vehicles: 100, y: 1, z: 1 }
    refused: "not both"
  - name: Neither X nor a count of vehicles is refused
    procedure: uncertainty
    given: { y: 1, z: 1 }
    refused: "vehicles"

  # Clauses 5, 6 and 8
  - name: There are enough vehicles of each category for their exposure levels at 30
    procedure: survey
    given: { source: road, quantity: exposure, counts: [30, 40], calibration_before: 94, calibration_after: 94 }
    expect: { verdict: pass }
    notes: [event_ends_unchecked]
  - name: There are too few vehicles of each category for their exposure levels at 29
    procedure: survey
    given: { source: road, quantity: exposure, counts: [29, 40], calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [enough_events]
  - name: There are enough vehicles for a maximum level at 30
    procedure: survey
    given: { source: road, quantity: lmax, counts: [30, 40], calibration_before: 94, calibration_after: 94 }
    expect: { verdict: pass }
    notes: []
  - name: There are too few vehicles for a maximum level at 29
    procedure: survey
    given: { source: road, quantity: lmax, counts: [29, 40], calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [enough_events]
  - name: There are enough trains for a maximum level at 20
    procedure: survey
    given: { source: rail, quantity: lmax, counts: [20, 30], calibration_before: 94, calibration_after: 94 }
    expect: { verdict: pass }
    notes: []
  - name: There are too few trains for a maximum level at 19
    procedure: survey
    given: { source: rail, quantity: lmax, counts: [19, 30], calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [enough_events]
  - name: There are enough flights of each type for Leq at 5
    procedure: survey
    given: { source: aircraft, quantity: exposure, counts: [5, 15], calibration_before: 94, calibration_after: 94 }
    expect: { verdict: pass }
    notes: [event_ends_unchecked]
  - name: There are too few flights of each type for Leq at 4
    procedure: survey
    given: { source: aircraft, quantity: exposure, counts: [4, 15], calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [enough_events]
  - name: There are enough flights for a percentile at 20
    procedure: survey
    given: { source: aircraft, quantity: lmax_percentile, counts: [20, 30], calibration_before: 94, calibration_after: 94 }
    expect: { verdict: pass }
    notes: []
  - name: There are too few flights for a percentile at 19
    procedure: survey
    given: { source: aircraft, quantity: lmax_percentile, counts: [19, 30], calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [enough_events]
  - name: There are enough events of a plant for a maximum level at 5
    procedure: survey
    given: { source: industry, quantity: lmax, counts: [5, 15], calibration_before: 94, calibration_after: 94 }
    expect: { verdict: pass }
    notes: []
  - name: There are too few events of a plant for a maximum level at 4
    procedure: survey
    given: { source: industry, quantity: lmax, counts: [4, 15], calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [enough_events]
  - name: Twenty trains, five of each category, suffice
    procedure: survey
    given: { source: rail, quantity: exposure, counts: [5, 15], calibration_before: 94, calibration_after: 94 }
    expect: { verdict: pass }
    notes: [event_ends_unchecked]
  - name: Nineteen trains are too few
    procedure: survey
    given: { source: rail, quantity: exposure, counts: [5, 14], calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [enough_events]
  - name: Four trains of one category are too few
    procedure: survey
    given: { source: rail, quantity: exposure, counts: [4, 30], calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [enough_events]
  - name: Five flights suffice for a maximum level, though twenty are preferred
    procedure: survey
    given: { source: aircraft, quantity: lmax, counts: [5], calibration_before: 94, calibration_after: 94 }
    expect: { verdict: pass }
    notes: [more_aircraft_advised]
  - name: Four flights are too few for a maximum level
    procedure: survey
    given: { source: aircraft, quantity: lmax, counts: [4], calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [enough_events]
  - name: Road traffic that was not counted cannot be judged
    procedure: survey
    given: { source: road, duration_s: 1200, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: undetermined }
    notes: [events_counted]
  - name: An event must be followed 10 dB down
    procedure: survey
    given: { source: industry, quantity: exposure, event_fall: 10, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: pass }
    notes: []
  - name: An event followed only 9.9 dB down is incomplete
    procedure: survey
    given: { source: industry, quantity: exposure, event_fall: 9.9, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [events_complete]
  - name: Five minutes suffice where formula 2 is met
    procedure: survey
    given: { source: industry, duration_s: 300, source_height: 1, receiver_height: 4, distance: 50, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: pass }
    notes: []
  - name: A second less never suffices
    procedure: survey
    given: { source: industry, duration_s: 299, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [long_enough]
  - name: Beyond formula 2, a second under ten minutes is too short
    procedure: survey
    given: { source: industry, duration_s: 599, source_height: 1, receiver_height: 4, distance: 51, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [long_enough]
  - name: Five minutes cannot be judged without the geometry
    procedure: survey
    given: { source: industry, duration_s: 300, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: undetermined }
    notes: [long_enough]
  - name: Ten minutes suffice anywhere
    procedure: survey
    given: { source: industry, duration_s: 600, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: pass }
    notes: []
    unchecked: [meter_class_stated, temperature_stated, windscreen_stated, calibrator_stated, steadiness_stated]
  - name: Three whole cycles suffice
    procedure: survey
    given: { source: industry, duration_s: 600, cycle_s: 200, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: pass }
    notes: []
  - name: Two whole cycles are too few
    procedure: survey
    given: { source: industry, duration_s: 600, cycle_s: 300, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [three_cycles]
  - name: A plant is not measured over part of a cycle
    procedure: survey
    given: { source: industry, duration_s: 600, cycle_s: 180, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [whole_cycles]
  - name: An emission that varies less than the weather is steady
    procedure: survey
    given: { source: industry, duration_s: 600, emission_variation: 1.9, weather_variation: 2, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: pass }
    notes: []
  - name: An emission that varies as much as the weather is not
    procedure: survey
    given: { source: industry, duration_s: 600, emission_variation: 2, weather_variation: 2, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [steady_emission]
  - name: A drift is reported but not judged
    procedure: survey
    given: { source: industry, duration_s: 600, calibration_before: 93.8, calibration_after: 94.4 }
    expect: { drift: 0.6, verdict: pass }
    notes: [drift_not_judged]
  - name: A survey with one calibration check cannot be judged
    procedure: survey
    given: { source: industry, duration_s: 600, calibration_before: 94 }
    expect: { verdict: undetermined }
    notes: [calibrated]
  - name: A week with a daily calibration check suffices
    procedure: survey
    given: { source: industry, duration_s: 604800, calibration_interval_h: 24, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: pass }
    notes: []
  - name: A week with 25 h between checks does not
    procedure: survey
    given: { source: industry, duration_s: 604800, calibration_interval_h: 25, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [calibrated_regularly]
  - name: A class 2 meter may have a class 2 calibrator and work at 0 °C
    procedure: survey
    given: { source: industry, duration_s: 600, meter_class: 2, calibrator_class: 2, temperature: 0, windscreen: true, calibrator_months: 12, meter_months: 24, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: pass }
    notes: []
    unchecked: [steadiness_stated]
  - name: A class 2 meter may not work below 0 °C
    procedure: survey
    given: { source: industry, duration_s: 600, meter_class: 2, temperature: -1, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [instrument_temperature]
  - name: A class 1 meter may work at -10 °C, but needs a class 1 calibrator
    procedure: survey
    given: { source: industry, duration_s: 600, meter_class: 1, calibrator_class: 2, temperature: -10, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [calibrator_suits]
  - name: A missing windscreen fails, and a late verification is pointed out
    procedure: survey
    given: { source: industry, duration_s: 600, windscreen: false, calibrator_months: 13, calibration_before: 94, calibration_after: 94 }
    expect: { verdict: fail }
    notes: [windscreen_used, verification_due]
  - name: Half a geometry is refused in a survey
    procedure: survey
    given: { source: industry, duration_s: 600, distance: 50 }
    refused: "all three"

  # Clause 7 and annex A
  - name: A ratio of exactly 0.1 meets formula 2
    procedure: weather
    given: { source_height: 1, receiver_height: 4, distance: 50 }
    expect: { weather_independent: true, situation: high, sigma: none }
    notes: [sigma_unknown]
  - name: A metre further does not
    procedure: weather
    given: { source_height: 1, receiver_height: 4, distance: 51 }
    expect: { weather_independent: false }
    notes: [weather_matters, sigma_unknown]
  - name: Source and receiver at 1.5 m are high
    procedure: weather
    given: { source_height: 1.5, receiver_height: 1.5, distance: 100 }
    expect: { situation: high }
  - name: A source at 1.4 m with a receiver at 1.5 m is low
    procedure: weather
    given: { source_height: 1.4, receiver_height: 1.5, distance: 100 }
    expect: { situation: low }
    notes: [weather_matters, sigma_unknown]
  - name: A low source with a receiver at 3.9 m is taken as low
    procedure: weather
    given: { source_height: 1, receiver_height: 3.9, distance: 100 }
    expect: { situation: low }
    notes: [weather_matters, neither_high_nor_low, sigma_unknown]
  - name: A screened position is low
    procedure: weather
    given: { source_height: 2, receiver_height: 4, distance: 100, screened: true }
    expect: { situation: low }
  - name: Hard ground gives 0.5 dB up to 25 m when low
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 25, hard_ground: true }
    expect: { sigma: 0.5 }
  - name: Hard ground gives no figure at 26 m when low
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 26, hard_ground: true }
    expect: { sigma: none }
  - name: Hard ground gives 0.5 dB up to 50 m when high
    procedure: weather
    given: { source_height: 2, receiver_height: 4, distance: 50, hard_ground: true }
    expect: { sigma: 0.5 }
  - name: Hard ground gives no figure at 51 m when high
    procedure: weather
    given: { source_height: 2, receiver_height: 4, distance: 51, hard_ground: true }
    expect: { sigma: none }
  - name: Downwind at 800 m
    procedure: weather
    given: { source_height: 2, receiver_height: 4, distance: 800, temperature_difference: 0.5, wind_difference: 1, wind_angle: 60 }
    expect: { curvature_km: 4, favourable: true, sigma: 3 }
    notes: [weather_matters]
  - name: At exactly 400 m the figure is needed
    procedure: weather
    given: { source_height: 2, receiver_height: 4, distance: 400, temperature_difference: 0.5, wind_difference: 1, wind_angle: 60 }
    expect: { sigma: none }
  - name: A σm read from the figure is passed on
    procedure: weather
    given: { source_height: 2, receiver_height: 4, distance: 400, sigma_m: 2 }
    expect: { sigma: 2 }
    notes: [weather_matters]
  - name: Beyond 400 m with no weather data, σm has a condition
    procedure: weather
    given: { source_height: 2, receiver_height: 4, distance: 440 }
    expect: { sigma: 2.1 }
    notes: [weather_matters, sigma_presumes]
    unchecked: [screening_stated, curvature_shown]
  - name: A radius just under 10 km is favourable
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, temperature_difference: 0, wind_difference: 0.33, wind_angle: 0 }
    expect: { curvature_km: 9.7, favourable: true }
  - name: A radius of 10 km is not
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, temperature_difference: 0, wind_difference: 0.32, wind_angle: 0 }
    expect: { curvature_km: 10, favourable: false }
  - name: Upwind the radius is negative and there is no σm
    procedure: weather
    given: { source_height: 2, receiver_height: 4, distance: 800, temperature_difference: 0, wind_difference: 2, wind_angle: 180 }
    expect: { curvature_km: -1.6, favourable: false, sigma: none }
  - name: Straight rays have no radius
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, temperature_difference: 0, wind_difference: 2, wind_angle: 90 }
    expect: { curvature_km: none, favourable: false }
    notes: [weather_matters, straight_rays, sigma_unknown]
  - name: A temperature difference alone is refused
    procedure: weather
    given: { source_height: 1, receiver_height: 4, distance: 100, temperature_difference: 1 }
    refused: "all three"
  - name: By day 2 m/s at 60° is favourable
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, wind_speed: 2, wind_angle: 60, period: day, strong_sunshine: false }
    expect: { favourable_wind: true }
  - name: By day 5 m/s at 300° is favourable
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, wind_speed: 5, wind_angle: 300, period: day, strong_sunshine: false }
    expect: { favourable_wind: true }
  - name: By day 1.9 m/s is too little
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, wind_speed: 1.9, wind_angle: 0, period: day, strong_sunshine: false }
    expect: { favourable_wind: false }
  - name: By day 5.1 m/s is too much
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, wind_speed: 5.1, wind_angle: 0, period: day, strong_sunshine: false }
    expect: { favourable_wind: false }
  - name: By day 61° is too far round
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, wind_speed: 3, wind_angle: 61, period: day, strong_sunshine: false }
    expect: { favourable_wind: false }
  - name: Strong sunshine spoils a good wind
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, wind_speed: 3, wind_angle: 0, period: day, strong_sunshine: true }
    expect: { favourable_wind: false }
  - name: A good wind by day decides nothing until the sunshine is known
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, wind_speed: 3, wind_angle: 0, period: day }
    expect: { favourable_wind: none }
    notes: [weather_matters, sunshine_unknown, sigma_unknown]
  - name: At night 0.6 m/s at 90° is favourable
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, wind_speed: 0.6, wind_angle: 90, period: night }
    expect: { favourable_wind: true }
  - name: At night 0.5 m/s is too little
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, wind_speed: 0.5, wind_angle: 0, period: night }
    expect: { favourable_wind: false }
  - name: At night 91° is too far round
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, wind_speed: 2, wind_angle: 91, period: night }
    expect: { favourable_wind: false }
  - name: A clear summer noon needs 2.7 m/s
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, sun_zone: A, cloud_eighths: 5, wind_speed: 2.7, wind_angle: 0 }
    expect: { least_downwind: 2.7, wind_suffices: true }
  - name: Only the downwind component counts
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, sun_zone: A, cloud_eighths: 5, wind_speed: 5.2, wind_angle: 60 }
    expect: { downwind: 2.6, least_downwind: 2.7, wind_suffices: false }
  - name: From 6/8 cloud 2.0 m/s will do
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, sun_zone: A, cloud_eighths: 6, wind_speed: 2, wind_angle: 0 }
    expect: { least_downwind: 2, wind_suffices: true }
  - name: Under dense cloud 1.3 m/s will do
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, sun_zone: A, cloud_eighths: 8, wind_speed: 1.3, wind_angle: 0, dense_cloud: true }
    expect: { least_downwind: 1.3, wind_suffices: true }
  - name: A high situation at 199 m takes the lenient column
    procedure: weather
    given: { source_height: 2, receiver_height: 4, distance: 199, sun_zone: B, cloud_eighths: 0, wind_speed: 1.6, wind_angle: 0 }
    expect: { least_downwind: 1.6, wind_suffices: true }
  - name: A high situation at 200 m takes the strict one
    procedure: weather
    given: { source_height: 2, receiver_height: 4, distance: 200, sun_zone: B, cloud_eighths: 0, wind_speed: 1.6, wind_angle: 0 }
    expect: { least_downwind: 2.3, wind_suffices: false }
    notes: [weather_matters, column_open, sigma_unknown]
  - name: In zone C, 4/8 cloud needs 1.7 m/s, as in the example of A.5
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, sun_zone: C, cloud_eighths: 4, wind_speed: 1.7, wind_angle: 0 }
    expect: { least_downwind: 1.7, wind_suffices: true, favourable: true }
    notes: [weather_matters, sigma_unknown]
  - name: In zone C, 1.6 m/s is too little under 4/8 cloud
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, sun_zone: C, cloud_eighths: 4, wind_speed: 1.6, wind_angle: 0 }
    expect: { least_downwind: 1.7, wind_suffices: false, favourable: false }
    notes: [weather_matters, sigma_unknown]
  - name: In zone C, 5/8 cloud takes the stricter row
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, sun_zone: C, cloud_eighths: 5, wind_speed: 1.6, wind_angle: 0 }
    expect: { least_downwind: 1.7, wind_suffices: false, favourable: false }
    notes: [weather_matters, cloud_row_open, sigma_unknown]
  - name: In zone C, 6/8 cloud takes the middle row
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, sun_zone: C, cloud_eighths: 6, wind_speed: 1.3, wind_angle: 0 }
    expect: { least_downwind: 1.3, wind_suffices: true, favourable: true }
    notes: [weather_matters, sigma_unknown]
  - name: In zone C, 3/8 cloud takes the last row
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, sun_zone: C, cloud_eighths: 3, wind_speed: 1.5, wind_angle: 0 }
    expect: { least_downwind: 1.7, wind_suffices: false }
  - name: A cloudy night needs more than 0.5 m/s
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, sun_zone: night, cloud_eighths: 6, wind_speed: 0.5, wind_angle: 0 }
    expect: { least_downwind: 0.5, wind_suffices: false }
  - name: A cloudy night with 0.6 m/s will do
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, sun_zone: night, cloud_eighths: 6, wind_speed: 0.6, wind_angle: 0 }
    expect: { least_downwind: 0.5, wind_suffices: true }
  - name: A clear night needs a wind of more than 2 m/s
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, sun_zone: night, cloud_eighths: 5, wind_speed: 2, wind_angle: 0 }
    expect: { least_downwind: 0.1, wind_suffices: false }
    notes: [weather_matters, night_wind_on_limit, sigma_unknown]
  - name: A clear night with 2.1 m/s almost across will do
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, sun_zone: night, cloud_eighths: 5, wind_speed: 2.1, wind_angle: 85 }
    expect: { least_downwind: 0.1, wind_suffices: true }
  - name: Near sunset no wind will do
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, sun_zone: D, cloud_eighths: 5, wind_speed: 6, wind_angle: 0 }
    expect: { least_downwind: none, wind_suffices: false }
    notes: [weather_matters, twilight, sigma_unknown]
  - name: Above 60° the table says nothing
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 100, sun_zone: AA, cloud_eighths: 5, wind_speed: 6, wind_angle: 0 }
    expect: { least_downwind: none, wind_suffices: none }
    notes: [weather_matters, sun_too_high, sigma_unknown]
  - name: Within 25 m the table asks nothing
    procedure: weather
    given: { source_height: 1, receiver_height: 1.5, distance: 25, sun_zone: A, cloud_eighths: 0, wind_speed: 1, wind_angle: 0 }
    expect: { least_downwind: none, wind_suffices: none }
  - name: A road's distance runs along half the wind angle
    procedure: weather
    given: { source_height: 0.5, receiver_height: 4, distance: 400, line_source: true, temperature_difference: 0, wind_difference: 2, wind_angle: 60 }
    expect: { effective_distance: 461.9, sigma: 2.2 }
  - name: A wind 61° off a road's normal is not favourable
    procedure: weather
    given: { source_height: 0.5, receiver_height: 4, distance: 500, line_source: true, temperature_difference: 0, wind_difference: 2, wind_angle: 61 }
    expect: { favourable: false, sigma: none }
    notes: [weather_matters, wind_off_the_normal, sigma_unknown]
  - name: Conditions count by how often and how long they occur
    procedure: long_term
    given: { conditions: [{ level: 62, duration_h: 0.5, count: 4 }, { level: 50, duration_h: 14 }], reference_h: 16 }
    expect: { level: 54.6 }
  - name: Conditions that do not fill the reference time are refused
    procedure: long_term
    given: { conditions: [{ level: 62, duration_h: 0.5, count: 4 }, { level: 50, duration_h: 14 }], reference_h: 24 }
    refused: "16 h"

  # 8.3 and annex B
  - name: Flush with a wall loses 6 dB
    procedure: free_field
    given: { level: 66, position: flush }
    expect: { level: 60, verdict: none }
    notes: [geometry_unchecked]
  - name: In front of a wall loses 3 dB
    procedure: free_field
    given: { level: 66, position: facade }
    expect: { level: 63, verdict: none }
    notes: [geometry_unchecked]
  - name: A reflector twice as far as the source leaves a free field
    procedure: free_field
    given: { level: 66, position: free, reflector_distance: 10, source_distance: 5 }
    expect: { level: 66, verdict: pass }
    notes: []
  - name: A nearer reflector does not
    procedure: free_field
    given: { level: 66, position: free, reflector_distance: 9.9, source_distance: 5 }
    expect: { level: none, verdict: fail }
    notes: [clear_of_reflectors, other_correction_needed]
  - name: Low-frequency sound needs 16 m
    procedure: free_field
    given: { level: 66, position: free, reflector_distance: 16, source_distance: 5, low_frequency: true }
    expect: { level: 66, verdict: pass }
    notes: []
  - name: For low-frequency sound 15.9 m is too near
    procedure: free_field
    given: { level: 66, position: free, reflector_distance: 15.9, source_distance: 5, low_frequency: true }
    expect: { level: none, verdict: fail }
    notes: [low_frequency_clear, other_correction_needed]
  - name: Low-frequency sound is not measured in front of a wall
    procedure: free_field
    given: { level: 66, position: facade, low_frequency: true }
    expect: { level: none, verdict: fail }
    notes: [low_frequency_position, other_correction_needed]
  - name: A plate at every limit of B.2 will do
    procedure: free_field
    given: { level: 66, position: flush, edge_distance: 1.1, unevenness: 0.05, plate_thickness: 25, plate_width: 0.7, plate_height: 0.5, plate_offset: 0.11, octave_bands: true, microphone_diameter: 13 }
    expect: { level: 60, verdict: pass }
    notes: []
  - name: A step past those limits fails each check
    procedure: free_field
    given: { level: 66, position: flush, edge_distance: 1, unevenness: 0.06, plate_thickness: 25, plate_width: 0.7, plate_height: 0.5, plate_offset: 0.1, above_4_khz: true, microphone_diameter: 13 }
    expect: { level: none, verdict: fail }
    notes: [flush_edge, flush_flatness, flush_plate, flush_microphone, other_correction_needed]
  - name: Without a plate the wall is flat within 0.01 m
    procedure: free_field
    given: { level: 66, position: flush, edge_distance: 2, unevenness: 0.01 }
    expect: { level: 60, verdict: pass }
    notes: []
  - name: Without a plate 0.02 m is too uneven
    procedure: free_field
    given: { level: 66, position: flush, edge_distance: 2, unevenness: 0.02 }
    expect: { level: none, verdict: fail }
    notes: [flush_flatness, other_correction_needed]
  - name: An extended source at the limits of B.1 to B.3 will do
    procedure: free_field
    given: { level: 66, position: facade, d: 2, b: 8, c: 4, view_angle: 60, a_prime: 20, d_prime: 2, unevenness: 0.3 }
    expect: { level: 63, verdict: pass }
    notes: []
  - name: A step past B.1, B.2 and B.3 fails each
    procedure: free_field
    given: { level: 66, position: facade, d: 2, b: 7.9, c: 3.9, view_angle: 60, a_prime: 19.9, d_prime: 2, unevenness: 0.31 }
    expect: { level: none, verdict: fail }
    notes: [facade_flatness, facade_width, facade_height, reflection_as_strong, other_correction_needed]
  - name: Under 60° the source is a point, and B.4 fails
    procedure: free_field
    given: { level: 66, position: facade, d: 2, b: 8, c: 4, view_angle: 59, a_prime: 39.9, d_prime: 2 }
    expect: { level: none, verdict: fail }
    notes: [reflection_as_strong, other_correction_needed]
  - name: A point source twenty times as far meets B.4
    procedure: free_field
    given: { level: 66, position: facade, d: 2, b: 8, c: 4, view_angle: 59, a_prime: 40, d_prime: 2 }
    expect: { level: 63, verdict: pass }
    notes: [flatness_unchecked]
  - name: More than 2 m from the wall is too far
    procedure: free_field
    given: { level: 66, position: facade, d: 2.1, b: 10, c: 5, view_angle: 60, a_prime: 50, d_prime: 2.1 }
    expect: { level: none, verdict: fail }
    notes: [facade_distance, other_correction_needed]
  - name: Formula B.5 is met at 0.5 m
    procedure: free_field
    given: { level: 66, position: facade, d: 0.5, b: 8, c: 4, view_angle: 90, a_prime: 200, d_prime: 0.5, octave_bands: false }
    expect: { level: 63, verdict: pass }
    notes: [flatness_unchecked]
  - name: Formula B.5 fails at 0.4 m
    procedure: free_field
    given: { level: 66, position: facade, d: 0.4, b: 8, c: 4, view_angle: 90, a_prime: 200, d_prime: 0.4, octave_bands: false }
    expect: { level: none, verdict: fail }
    notes: [facade_distance, clear_of_the_wall, other_correction_needed]
  - name: Formula B.6 is met at 1.6 m
    procedure: free_field
    given: { level: 66, position: facade, d: 0.5, b: 8, c: 4, view_angle: 90, a_prime: 200, d_prime: 1.6, octave_bands: true }
    expect: { level: 63, verdict: pass }
    notes: [flatness_unchecked]
  - name: Formula B.6 fails at 1.5 m
    procedure: free_field
    given: { level: 66, position: facade, d: 0.5, b: 8, c: 4, view_angle: 90, a_prime: 200, d_prime: 1.5, octave_bands: true }
    expect: { level: none, verdict: fail }
    notes: [clear_of_the_wall, other_correction_needed]
  - name: Formula B.7 is met at 1 m
    procedure: free_field
    given: { level: 66, position: facade, d: 0.5, b: 8, c: 4, view_angle: 30, a_prime: 200, d_prime: 1, octave_bands: false }
    expect: { level: 63, verdict: pass }
    notes: [flatness_unchecked]
  - name: Formula B.7 fails at 0.9 m
    procedure: free_field
    given: { level: 66, position: facade, d: 0.5, b: 8, c: 4, view_angle: 30, a_prime: 200, d_prime: 0.9, octave_bands: false }
    expect: { level: none, verdict: fail }
    notes: [clear_of_the_wall, other_correction_needed]
  - name: Formula B.8 is met at 5.4 m
    procedure: free_field
    given: { level: 66, position: facade, d: 0.5, b: 8, c: 4, view_angle: 30, a_prime: 200, d_prime: 5.4, octave_bands: true }
    expect: { level: 63, verdict: pass }
    notes: [flatness_unchecked]
  - name: Formula B.8 fails at 5.3 m
    procedure: free_field
    given: { level: 66, position: facade, d: 0.5, b: 8, c: 4, view_angle: 30, a_prime: 200, d_prime: 5.3, octave_bands: true }
    expect: { level: none, verdict: fail }
    notes: [clear_of_the_wall, other_correction_needed]
  - name: A correction of one's own gives a level where annex B is not met
    procedure: free_field
    given: { level: 66, position: facade, d: 2, b: 3, c: 4, view_angle: 60, a_prime: 20, d_prime: 2, own_correction: -2 }
    expect: { level: 64, verdict: fail }
    notes: [facade_width, own_correction_used]
  - name: Half the geometry of a facade is refused
    procedure: free_field
    given: { level: 66, position: facade, d: 1, b: 5 }
    refused: "all six"
  - name: The geometry of another position is refused
    procedure: free_field
    given: { level: 66, position: flush, d: 2, b: 8, c: 4, view_angle: 60, a_prime: 20, d_prime: 2 }
    refused: "another position"
  - name: A map at 4.5 m with steps of 5 dB will do
    procedure: noise_map
    given: { area: multi_storey, height: 4.5, levels: [64.4, 59.4, 57] }
    expect: { largest_step: 5, verdict: pass }
    notes: []
  - name: A map at 4.6 m with a step of 5.1 dB will not
    procedure: noise_map
    given: { area: multi_storey, height: 4.6, levels: [60, 59.4, 64.5] }
    expect: { verdict: fail }
    notes: [usual_height, grid_is_fine]
  - name: Choosing noise control allows steps of 2 dB
    procedure: noise_map
    given: { area: single_storey, height: 1.3, levels: [60, 58], purpose: mitigation }
    expect: { verdict: pass }
    notes: []
  - name: A height of 1.35 m and a step of 2.1 dB both fail there
    procedure: noise_map
    given: { area: single_storey, height: 1.35, levels: [60, 57.9], purpose: mitigation }
    expect: { verdict: fail }
    notes: [usual_height, grid_is_fine]
  - name: One corner among six positions cannot be judged without the volume
    procedure: indoor_positions
    given: { surface_distance: 0.5, opening_distance: 1, spacing: 0.7, low_frequency: true, positions: 6, corners: 1 }
    expect: { verdict: undetermined }
    notes: [corners_for_any_volume]
    unchecked: [volume_stated]
  - name: Two corners among six positions suffice in any room
    procedure: indoor_positions
    given: { surface_distance: 0.5, opening_distance: 1, spacing: 0.7, low_frequency: true, positions: 6, corners: 2 }
    expect: { verdict: pass }
  - name: Three positions at the least distances will do
    procedure: indoor_positions
    given: { surface_distance: 0.5, opening_distance: 1, positions: 3, spacing: 0.7, volume: 299 }
    expect: { verdict: pass }
    notes: []
  - name: Two positions, too near each other and a window, will not
    procedure: indoor_positions
    given: { surface_distance: 0.5, opening_distance: 0.99, positions: 2, spacing: 0.69 }
    expect: { verdict: fail }
    notes: [three_positions, clear_of_surfaces, spread_out]
  - name: The smallest sweep will do
    procedure: indoor_positions
    given: { surface_distance: 0.5, opening_distance: 1, sweep_radius: 0.7, sweep_angle: 10, sweep_s: 15 }
    expect: { verdict: pass }
    notes: []
  - name: A sweep of 14 s is too quick
    procedure: indoor_positions
    given: { surface_distance: 0.5, opening_distance: 1, sweep_radius: 0.7, sweep_angle: 10, sweep_s: 14 }
    expect: { verdict: fail }
    notes: [sweep]
  - name: Low-frequency sound allows no sweep
    procedure: indoor_positions
    given: { surface_distance: 0.5, opening_distance: 1, sweep_radius: 1, sweep_angle: 20, sweep_s: 30, low_frequency: true }
    expect: { verdict: fail }
    notes: [corner_used]
  - name: Low-frequency sound needs one corner
    procedure: indoor_positions
    given: { surface_distance: 0.5, opening_distance: 1, positions: 3, spacing: 1, corners: 1, low_frequency: true }
    expect: { verdict: pass, least_corners: 1 }
    notes: []
  - name: Three more positions in a large room need one more corner
    procedure: indoor_positions
    given: { surface_distance: 0.5, opening_distance: 1, positions: 6, spacing: 1, corners: 1, low_frequency: true, volume: 300 }
    expect: { verdict: fail, least_corners: 2 }
    notes: [corner_used, large_room]
  - name: A band that adds 0.49 dB may be left out
    procedure: frequency_range
    given: { spectrum: { 500: 50.8, 1000: 60 }, weighting: A }
    expect: { negligible_bands: [500], missing_bands: [63, 125, 250, 2000, 4000, 8000] }
    notes: [range_incomplete]
  - name: A band that adds 0.503 dB may not
    procedure: frequency_range
    given: { spectrum: { 500: 50.9, 1000: 60 }, weighting: A }
    expect: { negligible_bands: [] }
  - name: Unweighted octaves are A-weighted first
    procedure: frequency_range
    given: { spectrum: { 63: 60, 125: 60, 250: 60, 500: 60, 1000: 60, 2000: 60, 4000: 60, 8000: 60 }, weighting: Z }
    expect: { a_level: 67, missing_bands: [], negligible_bands: [63, 125, 250] }
    notes: []

  # Clause 9
  - name: Five repeats give a mean and X
    procedure: mean_level
    given: { levels: [60, 62, 61, 65, 58] }
    expect: { level: 61.8, repeatability: 2.6 }
    notes: []
  - name: Two repeats give no X
    procedure: mean_level
    given: { levels: [60, 70] }
    expect: { level: 67.4, repeatability: none }
    notes: [few_repeats]
  - name: The level that 1 % of events exceed
    procedure: max_levels
    given: { levels: [78.2, 80.1, 76.4, 82.3, 79.0, 77.7], percent: 1 }
    expect: { maximum: 82.3, mean: 79, energy_mean: 79.4, sd: 2.1, factor: 2.33, exceeded_level: 83.7 }
    notes: [few_events]
  - name: The fifth loudest of 500 is the clause's example
    procedure: max_levels
    given: { levels: [78.2, 80.1, 76.4, 82.3, 79.0, 77.7], rank: 5, events: 500 }
    expect: { factor: 2.33 }
  - name: The distribution has classes of 1 dB
    procedure: max_levels
    given: { levels: [70, 70.9, 71, 72.5] }
    expect: { exceeded_level: none, distribution: [{ from_level: 70, events: 2, reached_percent: 100 }, { from_level: 71, events: 1, reached_percent: 50 }, { from_level: 72, events: 1, reached_percent: 25 }] }
    notes: []
  - name: A rank without the number of events is refused
    procedure: max_levels
    given: { levels: [78.2, 80.1, 76.4, 82.3, 79.0, 77.7], rank: 5 }
    refused: "events"
  - name: L10 is the loud end
    procedure: percentiles
    given: { levels: [41, 48, 55, 42, 49, 56, 43, 50, 57, 44, 51, 58, 45, 52, 59, 46, 53, 60, 47, 54], sampling: leq, interval_s: 1, percent: 95 }
    expect: { l10: 59, l50: 51, l90: 43, exceeded_level: 42 }
  - name: Leq samples longer than 1 s are refused
    procedure: percentiles
    given: { levels: [50, 60], sampling: leq, interval_s: 1.1 }
    refused: "too sparse"
  - name: LF sampled every 0.1 s will do
    procedure: percentiles
    given: { levels: [50, 60], sampling: fast, interval_s: 0.1 }
    expect: { l50: 60, l90: 50 }
  - name: LF sampled at its time constant is refused
    procedure: percentiles
    given: { levels: [50, 60], sampling: fast, interval_s: 0.125 }
    refused: "too sparse"
  - name: A furnished room needs no correction
    procedure: indoor
    given: { levels: [40, 43, 46] }
    expect: { level: 43.7 }
  - name: An empty room loses 3 dB
    procedure: indoor
    given: { levels: [40, 43, 46], empty_room: true }
    expect: { level: 40.7 }
  - name: Two positions are refused
    procedure: indoor
    given: { levels: [40, 43] }
    refused: "levels"
  - name: One sweep is enough
    procedure: indoor
    given: { levels: [42.5], scanned: true }
    expect: { level: 42.5 }
  - name: A residual 10.1 dB below needs no correction
    procedure: residual
    given: { measured: 64.1, residual: 54 }
    expect: { level: 64.1, upper_bound: false }
    notes: []
  - name: A residual exactly 10 dB below needs none either
    procedure: residual
    given: { measured: 64.1, residual: 54.1 }
    expect: { level: 64.1, upper_bound: false }
    notes: [on_a_boundary]
  - name: A residual 9.9 dB below is subtracted
    procedure: residual
    given: { measured: 64.1, residual: 54.2 }
    expect: { level: 63.6, upper_bound: false }
    notes: []
  - name: A residual 3.1 dB below is subtracted
    procedure: residual
    given: { measured: 64.4, residual: 61.3 }
    expect: { level: 61.5, upper_bound: false }
    notes: []
  - name: A residual exactly 3 dB below leaves an upper bound
    procedure: residual
    given: { measured: 64.4, residual: 61.4 }
    expect: { level: 64.4, upper_bound: true }
    notes: [not_correctable, on_a_boundary]
  - name: A residual above the measured level is pointed out
    procedure: residual
    given: { measured: 60, residual: 61 }
    expect: { level: 60, upper_bound: true }
    notes: [not_correctable, residual_louder]

  # C.2.4 and the examples of C.5
  - name: Example 1 of C.5
    procedure: tone_audibility
    given: { tone_level: 46.7, masking_level: 37.3, frequency: 4000 }
    expect: { audibility: 13.7, adjustment: 6 }
    notes: []
  - name: Example 2 of C.5
    procedure: tone_audibility
    given: { tone_level: 54.1, masking_level: 45.2, frequency: 430 }
    expect: { audibility: 11.1, adjustment: 6 }
    notes: []
  - name: Example 3 of C.5 gives 11.2 dB, where our copy reads 10.6
    procedure: tone_audibility
    given: { tone_level: 54.6, masking_level: 45.5, frequency: 308 }
    expect: { audibility: 11.2, adjustment: 6 }
    notes: []
  - name: Example 4 of C.5
    procedure: tone_audibility
    given: { tone_level: 53.6, masking_level: 45.5, frequency: 755 }
    expect: { audibility: 10.7, adjustment: 6 }
    notes: []
  - name: A centre below 50 Hz is moved up to it
    procedure: tone_audibility
    given: { tone_level: 45, masking_level: 40, frequency: 30 }
    expect: { audibility: 7, adjustment: 3 }
    notes: [lowest_band]
  - name: An audibility of 3.9 dB gives 0 dB
    procedure: tone_adjustment
    given: { audibility: 3.9 }
    expect: { adjustment: 0 }
  - name: An audibility of 4 dB gives 0 dB
    procedure: tone_adjustment
    given: { audibility: 4 }
    expect: { adjustment: 0 }
  - name: An audibility of 4.1 dB gives 0.1 dB
    procedure: tone_adjustment
    given: { audibility: 4.1 }
    expect: { adjustment: 0.1 }
  - name: An audibility of 9.9 dB gives 5.9 dB
    procedure: tone_adjustment
    given: { audibility: 9.9 }
    expect: { adjustment: 5.9 }
  - name: An audibility of 10 dB gives 6 dB
    procedure: tone_adjustment
    given: { audibility: 10 }
    expect: { adjustment: 6 }
  - name: An audibility of 10.1 dB gives 6 dB
    procedure: tone_adjustment
    given: { audibility: 10.1 }
    expect: { adjustment: 6 }
  - name: The tones of example 2, read by eye, share a band
    procedure: tones_by_eye
    given: { tones: [{ frequency: 395, level: 53.1 }, { frequency: 468, level: 47 }], noise_level: 30, effective_bandwidth: 3 }
    expect: { frequency: 431.5, tone_level: 54.1, masking_level: 45.2, audibility: 11.1 }
    notes: []
  - name: A tone exactly 10 dB down helps to place the band
    procedure: tones_by_eye
    given: { tones: [{ frequency: 300, level: 50 }, { frequency: 340, level: 40 }], noise_level: 30, effective_bandwidth: 3 }
    expect: { frequency: 320 }
  - name: A tone 10.1 dB down does not, but still adds to the level
    procedure: tones_by_eye
    given: { tones: [{ frequency: 300, level: 50 }, { frequency: 340, level: 39.9 }], noise_level: 30, effective_bandwidth: 3 }
    expect: { frequency: 300, tone_level: 50.4 }
  - name: Tones exactly a band apart share it
    procedure: tones_by_eye
    given: { tones: [{ frequency: 900, level: 50 }, { frequency: 1100, level: 50 }], noise_level: 30, effective_bandwidth: 9.9 }
    expect: { band_low: 900, band_high: 1100 }
    notes: []
  - name: Tones further apart are refused
    procedure: tones_by_eye
    given: { tones: [{ frequency: 900, level: 50 }, { frequency: 1101, level: 50 }], noise_level: 30, effective_bandwidth: 3 }
    refused: "each band"
  - name: A bandwidth of 5 % is too coarse
    procedure: tones_by_eye
    given: { tones: [{ frequency: 500, level: 50 }], noise_level: 30, effective_bandwidth: 5 }
    expect: { band_low: 450, band_high: 550 }
    notes: [too_coarse]
  - name: A 50 Hz tone just above the threshold of hearing counts
    procedure: tones_by_eye
    given: { tones: [{ frequency: 50, level: 14 }], noise_level: -10, effective_bandwidth: 1 }
    expect: { audibility: 6, adjustment: 2 }
    notes: []
  - name: A 50 Hz tone just below it is left out
    procedure: tones_by_eye
    given: { tones: [{ frequency: 50, level: 13.5 }], noise_level: -10, effective_bandwidth: 1 }
    expect: { audibility: none, adjustment: 0 }
    notes: [below_hearing]

  # C.4, on made-up spectra
  - name: Flat noise has no tone
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 20, 292.5: 20, 295: 20, 297.5: 20, 300: 20, 302.5: 20, 305: 20, 307.5: 20, 310: 20, 312.5: 20, 315: 20, 317.5: 20, 320: 20 } }
    expect: { audibility: none, adjustment: 0, tones: [] }
    notes: []
  - name: A tone between two lines is their sum less the window
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 220: 20, 222.5: 20, 225: 20, 227.5: 20, 230: 20, 232.5: 20, 235: 20, 237.5: 20, 240: 20, 242.5: 20, 245: 20, 247.5: 20, 250: 20, 252.5: 20, 255: 20, 257.5: 20, 260: 20, 262.5: 20, 265: 20, 267.5: 20, 270: 20, 272.5: 20, 275: 20, 277.5: 20, 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 20, 292.5: 20, 295: 20, 297.5: 27, 300: 38, 302.5: 37.9, 305: 27, 307.5: 20, 310: 20, 312.5: 20, 315: 20, 317.5: 20, 320: 20, 322.5: 20, 325: 20, 327.5: 20, 330: 20, 332.5: 20, 335: 20, 337.5: 20, 340: 20, 342.5: 20, 345: 20, 347.5: 20, 350: 20, 352.5: 20, 355: 20, 357.5: 20, 360: 20, 362.5: 20, 365: 20, 367.5: 20, 370: 20, 372.5: 20, 375: 20, 377.5: 20, 380: 20 } }
    expect: { audibility: 7, adjustment: 3, tone_level: 39.2, masking_level: 34.3, frequency: 300, band_low: 250, band_high: 350, regression_low: 225, regression_high: 375, noise_level: 20, effective_bandwidth: 3.75, tone_lines: { 300: 38, 302.5: 37.9 }, pause_lines: { 297.5: 27, 305: 27 } }
    notes: []
  - name: A tone on one line keeps its level
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 220: 20, 222.5: 20, 225: 20, 227.5: 20, 230: 20, 232.5: 20, 235: 20, 237.5: 20, 240: 20, 242.5: 20, 245: 20, 247.5: 20, 250: 20, 252.5: 20, 255: 20, 257.5: 20, 260: 20, 262.5: 20, 265: 20, 267.5: 20, 270: 20, 272.5: 20, 275: 20, 277.5: 20, 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 20, 292.5: 20, 295: 20, 297.5: 33.9, 300: 40, 302.5: 33.9, 305: 20, 307.5: 20, 310: 20, 312.5: 20, 315: 20, 317.5: 20, 320: 20, 322.5: 20, 325: 20, 327.5: 20, 330: 20, 332.5: 20, 335: 20, 337.5: 20, 340: 20, 342.5: 20, 345: 20, 347.5: 20, 350: 20, 352.5: 20, 355: 20, 357.5: 20, 360: 20, 362.5: 20, 365: 20, 367.5: 20, 370: 20, 372.5: 20, 375: 20, 377.5: 20, 380: 20 } }
    expect: { audibility: 7.8, adjustment: 3.8, tone_level: 40, masking_level: 34.3, frequency: 300 }
    notes: [single_line_uncorrected]
  - name: Lines exactly 6 dB down belong to the tone
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 220: 20, 222.5: 20, 225: 20, 227.5: 20, 230: 20, 232.5: 20, 235: 20, 237.5: 20, 240: 20, 242.5: 20, 245: 20, 247.5: 20, 250: 20, 252.5: 20, 255: 20, 257.5: 20, 260: 20, 262.5: 20, 265: 20, 267.5: 20, 270: 20, 272.5: 20, 275: 20, 277.5: 20, 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 20, 292.5: 20, 295: 20, 297.5: 34, 300: 40, 302.5: 34, 305: 20, 307.5: 20, 310: 20, 312.5: 20, 315: 20, 317.5: 20, 320: 20, 322.5: 20, 325: 20, 327.5: 20, 330: 20, 332.5: 20, 335: 20, 337.5: 20, 340: 20, 342.5: 20, 345: 20, 347.5: 20, 350: 20, 352.5: 20, 355: 20, 357.5: 20, 360: 20, 362.5: 20, 365: 20, 367.5: 20, 370: 20, 372.5: 20, 375: 20, 377.5: 20, 380: 20 } }
    expect: { audibility: 7.9, adjustment: 3.9, tone_level: 40, masking_level: 34.3, frequency: 300 }
    notes: []
  - name: A line 6 dB above its neighbours is a tone
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 220: 20, 222.5: 20, 225: 20, 227.5: 20, 230: 20, 232.5: 20, 235: 20, 237.5: 20, 240: 20, 242.5: 20, 245: 20, 247.5: 20, 250: 20, 252.5: 20, 255: 20, 257.5: 20, 260: 20, 262.5: 20, 265: 20, 267.5: 20, 270: 20, 272.5: 20, 275: 20, 277.5: 20, 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 20, 292.5: 20, 295: 20, 297.5: 20, 300: 26, 302.5: 20, 305: 20, 307.5: 20, 310: 20, 312.5: 20, 315: 20, 317.5: 20, 320: 20, 322.5: 20, 325: 20, 327.5: 20, 330: 20, 332.5: 20, 335: 20, 337.5: 20, 340: 20, 342.5: 20, 345: 20, 347.5: 20, 350: 20, 352.5: 20, 355: 20, 357.5: 20, 360: 20, 362.5: 20, 365: 20, 367.5: 20, 370: 20, 372.5: 20, 375: 20, 377.5: 20, 380: 20 } }
    expect: { audibility: -6.2, adjustment: 0, tone_level: 26, masking_level: 34.3, frequency: 300 }
    notes: []
  - name: A line 5.9 dB above them is not
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 20, 292.5: 20, 295: 20, 297.5: 20, 300: 25.9, 302.5: 20, 305: 20, 307.5: 20, 310: 20, 312.5: 20, 315: 20, 317.5: 20, 320: 20 } }
    expect: { audibility: none, adjustment: 0, tones: [] }
    notes: []
  - name: A peak just under 10 % of the band wide is a tone
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 220: 20, 222.5: 20, 225: 20, 227.5: 20, 230: 20, 232.5: 20, 235: 20, 237.5: 20, 240: 20, 242.5: 20, 245: 20, 247.5: 20, 250: 20, 252.5: 20, 255: 20, 257.5: 20, 260: 20, 262.5: 20, 265: 20, 267.5: 20, 270: 20, 272.5: 20, 275: 20, 277.5: 20, 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 20, 292.5: 20, 295: 36.9, 297.5: 39, 300: 40, 302.5: 39, 305: 36.9, 307.5: 20, 310: 20, 312.5: 20, 315: 20, 317.5: 20, 320: 20, 322.5: 20, 325: 20, 327.5: 20, 330: 20, 332.5: 20, 335: 20, 337.5: 20, 340: 20, 342.5: 20, 345: 20, 347.5: 20, 350: 20, 352.5: 20, 355: 20, 357.5: 20, 360: 20, 362.5: 20, 365: 20, 367.5: 20, 370: 20, 372.5: 20, 375: 20, 377.5: 20, 380: 20 } }
    expect: { audibility: 11.6, adjustment: 6, tone_level: 43.8, masking_level: 34.3, frequency: 300 }
    notes: []
  - name: A peak exactly 10 % wide is not
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 20, 292.5: 20, 295: 37, 297.5: 39, 300: 40, 302.5: 39, 305: 37, 307.5: 20, 310: 20, 312.5: 20, 315: 20, 317.5: 20, 320: 20 } }
    expect: { audibility: none, adjustment: 0, tones: [] }
    notes: [too_broad]
  - name: A broad peak of varying frequency is taken whole
    procedure: tones
    given: { duration_s: 60, averages: 300, varying_frequency: true, spectrum: { 220: 20, 222.5: 20, 225: 20, 227.5: 20, 230: 20, 232.5: 20, 235: 20, 237.5: 20, 240: 20, 242.5: 20, 245: 20, 247.5: 20, 250: 20, 252.5: 20, 255: 20, 257.5: 20, 260: 20, 262.5: 20, 265: 20, 267.5: 20, 270: 20, 272.5: 20, 275: 20, 277.5: 20, 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 20, 292.5: 30, 295: 37, 297.5: 39, 300: 40, 302.5: 39, 305: 37, 307.5: 30, 310: 20, 312.5: 20, 315: 20, 317.5: 20, 320: 20, 322.5: 20, 325: 20, 327.5: 20, 330: 20, 332.5: 20, 335: 20, 337.5: 20, 340: 20, 342.5: 20, 345: 20, 347.5: 20, 350: 20, 352.5: 20, 355: 20, 357.5: 20, 360: 20, 362.5: 20, 365: 20, 367.5: 20, 370: 20, 372.5: 20, 375: 20, 377.5: 20, 380: 20 } }
    expect: { audibility: 11.9, adjustment: 6, tone_level: 44, masking_level: 34.3, frequency: 300 }
    notes: [broad_taken]
  - name: A ragged peak that a single search misses leaves Kt unsettled
    procedure: tones
    given: { duration_s: 60, averages: 300, search_further: false, spectrum: { 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 20, 292.5: 20, 295: 20, 297.5: 35, 300: 41, 302.5: 39.5, 305: 39, 307.5: 30, 310: 20, 312.5: 20, 315: 20, 317.5: 20, 320: 20 } }
    expect: { audibility: none, adjustment: 0, tones: [], conclusive: false, statement: "Kt is not settled: it is 0.0 dB without the peaks at 300 Hz, which may be tones" }
    notes: [look_at_peaks]
  - name: The further search finds that peak
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 210: 20, 212.5: 20, 215: 20, 217.5: 20, 220: 20, 222.5: 20, 225: 20, 227.5: 20, 230: 20, 232.5: 20, 235: 20, 237.5: 20, 240: 20, 242.5: 20, 245: 20, 247.5: 20, 250: 20, 252.5: 20, 255: 20, 257.5: 20, 260: 20, 262.5: 20, 265: 20, 267.5: 20, 270: 20, 272.5: 20, 275: 20, 277.5: 20, 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 20, 292.5: 20, 295: 20, 297.5: 35, 300: 41, 302.5: 39.5, 305: 39, 307.5: 30, 310: 20, 312.5: 20, 315: 20, 317.5: 20, 320: 20, 322.5: 20, 325: 20, 327.5: 20, 330: 20, 332.5: 20, 335: 20, 337.5: 20, 340: 20, 342.5: 20, 345: 20, 347.5: 20, 350: 20, 352.5: 20, 355: 20, 357.5: 20, 360: 20, 362.5: 20, 365: 20, 367.5: 20, 370: 20, 372.5: 20, 375: 20, 377.5: 20, 380: 20 } }
    expect: { audibility: 11.2, adjustment: 6, tone_level: 43.4, masking_level: 34.3, frequency: 300, conclusive: true }
    notes: [found_further]
  - name: A swing over a fifth of the band is too broad, and leaves Kt unsettled
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 210: 20, 212.5: 20, 215: 20, 217.5: 20, 220: 20, 222.5: 20, 225: 20, 227.5: 20, 230: 20, 232.5: 20, 235: 20, 237.5: 20, 240: 20, 242.5: 20, 245: 20, 247.5: 20, 250: 20, 252.5: 20, 255: 20, 257.5: 20, 260: 20, 262.5: 20, 265: 20, 267.5: 20, 270: 20, 272.5: 20, 275: 20, 277.5: 20, 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 40, 292.5: 38.5, 295: 38, 297.5: 38, 300: 38, 302.5: 38, 305: 38, 307.5: 38.5, 310: 40, 312.5: 20, 315: 20, 317.5: 20, 320: 20, 322.5: 20, 325: 20, 327.5: 20, 330: 20, 332.5: 20, 335: 20, 337.5: 20, 340: 20, 342.5: 20, 345: 20, 347.5: 20, 350: 20, 352.5: 20, 355: 20, 357.5: 20, 360: 20, 362.5: 20, 365: 20, 367.5: 20, 370: 20, 372.5: 20, 375: 20, 377.5: 20, 380: 20 } }
    expect: { adjustment: 0, conclusive: false }
    notes: [too_broad]
  - name: That swing is taken whole once the frequency is said to vary
    procedure: tones
    given: { duration_s: 60, averages: 300, varying_frequency: true, spectrum: { 210: 20, 212.5: 20, 215: 20, 217.5: 20, 220: 20, 222.5: 20, 225: 20, 227.5: 20, 230: 20, 232.5: 20, 235: 20, 237.5: 20, 240: 20, 242.5: 20, 245: 20, 247.5: 20, 250: 20, 252.5: 20, 255: 20, 257.5: 20, 260: 20, 262.5: 20, 265: 20, 267.5: 20, 270: 20, 272.5: 20, 275: 20, 277.5: 20, 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 40, 292.5: 38.5, 295: 38, 297.5: 38, 300: 38, 302.5: 38, 305: 38, 307.5: 38.5, 310: 40, 312.5: 20, 315: 20, 317.5: 20, 320: 20, 322.5: 20, 325: 20, 327.5: 20, 330: 20, 332.5: 20, 335: 20, 337.5: 20, 340: 20, 342.5: 20, 345: 20, 347.5: 20, 350: 20, 352.5: 20, 355: 20, 357.5: 20, 360: 20, 362.5: 20, 365: 20, 367.5: 20, 370: 20, 372.5: 20, 375: 20, 377.5: 20, 380: 20 } }
    expect: { adjustment: 6, tone_level: 46.4, masking_level: 34.3, conclusive: true }
    notes: [broad_taken, found_further]
  - name: A weak tone does not settle Kt beside a broad maximum
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 210: 20, 212.5: 20, 215: 20, 217.5: 20, 220: 20, 222.5: 20, 225: 20, 227.5: 20, 230: 20, 232.5: 20, 235: 20, 237.5: 20, 240: 30, 242.5: 29, 245: 20, 247.5: 20, 250: 20, 252.5: 20, 255: 20, 257.5: 20, 260: 20, 262.5: 20, 265: 20, 267.5: 20, 270: 20, 272.5: 20, 275: 20, 277.5: 20, 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 40, 292.5: 38.5, 295: 38, 297.5: 38, 300: 38, 302.5: 38, 305: 38, 307.5: 38.5, 310: 40, 312.5: 20, 315: 20, 317.5: 20, 320: 20, 322.5: 20, 325: 20, 327.5: 20, 330: 20, 332.5: 20, 335: 20, 337.5: 20, 340: 20, 342.5: 20, 345: 20, 347.5: 20, 350: 20, 352.5: 20, 355: 20, 357.5: 20, 360: 20, 362.5: 20, 365: 20, 367.5: 20, 370: 20, 372.5: 20, 375: 20, 377.5: 20, 380: 20 } }
    expect: { adjustment: 0, conclusive: false }
    notes: [too_broad, near_the_edge]
  - name: A tone worth 6 dB settles Kt beside a broad maximum
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 210: 20, 212.5: 20, 215: 20, 217.5: 20, 220: 20, 222.5: 20, 225: 20, 227.5: 20, 230: 20, 232.5: 20, 235: 20, 237.5: 20, 240: 20, 242.5: 20, 245: 20, 247.5: 20, 250: 20, 252.5: 20, 255: 20, 257.5: 20, 260: 20, 262.5: 20, 265: 20, 267.5: 20, 270: 20, 272.5: 20, 275: 20, 277.5: 20, 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 40, 292.5: 38.5, 295: 38, 297.5: 38, 300: 38, 302.5: 38, 305: 38, 307.5: 38.5, 310: 40, 312.5: 20, 315: 20, 317.5: 20, 320: 20, 322.5: 20, 325: 20, 327.5: 20, 330: 20, 332.5: 20, 335: 20, 337.5: 20, 340: 60, 342.5: 59, 345: 20, 347.5: 20, 350: 20, 352.5: 20, 355: 20, 357.5: 20, 360: 20, 362.5: 20, 365: 20, 367.5: 20, 370: 20, 372.5: 20, 375: 20, 377.5: 20, 380: 20 } }
    expect: { adjustment: 6, conclusive: true }
    notes: [too_broad, near_the_edge]
  - name: A larger seek step finds that peak
    procedure: tones
    given: { duration_s: 60, averages: 300, seek_step: 2, spectrum: { 220: 20, 222.5: 20, 225: 20, 227.5: 20, 230: 20, 232.5: 20, 235: 20, 237.5: 20, 240: 20, 242.5: 20, 245: 20, 247.5: 20, 250: 20, 252.5: 20, 255: 20, 257.5: 20, 260: 20, 262.5: 20, 265: 20, 267.5: 20, 270: 20, 272.5: 20, 275: 20, 277.5: 20, 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 20, 292.5: 20, 295: 20, 297.5: 35, 300: 41, 302.5: 39.5, 305: 39, 307.5: 30, 310: 20, 312.5: 20, 315: 20, 317.5: 20, 320: 20, 322.5: 20, 325: 20, 327.5: 20, 330: 20, 332.5: 20, 335: 20, 337.5: 20, 340: 20, 342.5: 20, 345: 20, 347.5: 20, 350: 20, 352.5: 20, 355: 20, 357.5: 20, 360: 20, 362.5: 20, 365: 20, 367.5: 20, 370: 20, 372.5: 20, 375: 20, 377.5: 20, 380: 20 } }
    expect: { audibility: 11.2, adjustment: 6, tone_level: 43.4, masking_level: 34.3, frequency: 300 }
    notes: []
  - name: Two tones 80 Hz apart share a band centred between them
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 220: 20, 222.5: 20, 225: 20, 227.5: 20, 230: 20, 232.5: 20, 235: 20, 237.5: 20, 240: 20, 242.5: 20, 245: 20, 247.5: 20, 250: 20, 252.5: 20, 255: 20, 257.5: 20, 260: 36, 262.5: 35, 265: 20, 267.5: 20, 270: 20, 272.5: 20, 275: 20, 277.5: 20, 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 20, 292.5: 20, 295: 20, 297.5: 20, 300: 20, 302.5: 20, 305: 20, 307.5: 20, 310: 20, 312.5: 20, 315: 20, 317.5: 20, 320: 20, 322.5: 20, 325: 20, 327.5: 20, 330: 20, 332.5: 20, 335: 20, 337.5: 20, 340: 34, 342.5: 33, 345: 20, 347.5: 20, 350: 20, 352.5: 20, 355: 20, 357.5: 20, 360: 20, 362.5: 20, 365: 20, 367.5: 20, 370: 20, 372.5: 20, 375: 20, 377.5: 20, 380: 20 } }
    expect: { audibility: 6.7, adjustment: 2.7, tone_level: 38.9, masking_level: 34.3, frequency: 300, other_bands: [], tones: [{ frequency: 260, level: 36.8 }, { frequency: 340, level: 34.8 }] }
    notes: []
  - name: Of two bands the more audible decides, and the other is named
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 220: 20, 222.5: 20, 225: 20, 227.5: 20, 230: 20, 232.5: 20, 235: 20, 237.5: 20, 240: 20, 242.5: 20, 245: 20, 247.5: 20, 250: 20, 252.5: 20, 255: 20, 257.5: 20, 260: 20, 262.5: 20, 265: 20, 267.5: 20, 270: 20, 272.5: 20, 275: 20, 277.5: 20, 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 20, 292.5: 20, 295: 20, 297.5: 20, 300: 37, 302.5: 36, 305: 20, 307.5: 20, 310: 20, 312.5: 20, 315: 20, 317.5: 20, 320: 20, 322.5: 20, 325: 20, 327.5: 20, 330: 20, 332.5: 20, 335: 20, 337.5: 20, 340: 20, 342.5: 20, 345: 20, 347.5: 20, 350: 20, 352.5: 20, 355: 20, 357.5: 20, 360: 20, 362.5: 20, 365: 20, 367.5: 20, 370: 20, 372.5: 20, 375: 20, 377.5: 20, 380: 20, 382.5: 20, 385: 20, 387.5: 20, 390: 20, 392.5: 20, 395: 20, 397.5: 20, 400: 20, 402.5: 20, 405: 40, 407.5: 39, 410: 20, 412.5: 20, 415: 20, 417.5: 20, 420: 20, 422.5: 20, 425: 20, 427.5: 20, 430: 20, 432.5: 20, 435: 20, 437.5: 20, 440: 20, 442.5: 20, 445: 20, 447.5: 20, 450: 20, 452.5: 20, 455: 20, 457.5: 20, 460: 20, 462.5: 20, 465: 20, 467.5: 20, 470: 20, 472.5: 20, 475: 20, 477.5: 20, 480: 20, 482.5: 20, 485: 20 } }
    expect: { audibility: 8.7, adjustment: 4.7, tone_level: 40.8, masking_level: 34.3, frequency: 405, other_bands: [{ frequency: 300, audibility: 5.6 }] }
    notes: []
  - name: A tone outside the chosen range is left out
    procedure: tones
    given: { duration_s: 60, averages: 300, tones_to: 300, spectrum: { 220: 20, 222.5: 20, 225: 20, 227.5: 20, 230: 20, 232.5: 20, 235: 20, 237.5: 20, 240: 20, 242.5: 20, 245: 20, 247.5: 20, 250: 20, 252.5: 20, 255: 20, 257.5: 20, 260: 20, 262.5: 20, 265: 20, 267.5: 20, 270: 20, 272.5: 20, 275: 20, 277.5: 20, 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 20, 292.5: 20, 295: 20, 297.5: 20, 300: 37, 302.5: 36, 305: 20, 307.5: 20, 310: 20, 312.5: 20, 315: 20, 317.5: 20, 320: 20, 322.5: 20, 325: 20, 327.5: 20, 330: 20, 332.5: 20, 335: 20, 337.5: 20, 340: 20, 342.5: 20, 345: 20, 347.5: 20, 350: 20, 352.5: 20, 355: 20, 357.5: 20, 360: 20, 362.5: 20, 365: 40, 367.5: 39, 370: 20, 372.5: 20, 375: 20, 377.5: 20, 380: 20 } }
    expect: { audibility: 5.6, adjustment: 1.6, tone_level: 37.8, masking_level: 34.3, frequency: 300, other_bands: [] }
    notes: [part_assessed]
  - name: A range beyond the spectrum is refused
    procedure: tones
    given: { spectrum: { 290: 20, 292.5: 20, 295: 20, 297.5: 20, 300: 20, 302.5: 20, 305: 20, 307.5: 20, 310: 20 }, tones_from: 400 }
    refused: "tones_from"
  - name: Sloping noise is followed by the regression, in a band of 20 %
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 840: 26.4, 845: 26.2, 850: 26, 855: 25.8, 860: 25.6, 865: 25.4, 870: 25.2, 875: 25, 880: 24.8, 885: 24.6, 890: 24.4, 895: 24.2, 900: 24, 905: 23.8, 910: 23.6, 915: 23.4, 920: 23.2, 925: 23, 930: 22.8, 935: 22.6, 940: 22.4, 945: 22.2, 950: 22, 955: 21.8, 960: 21.6, 965: 21.4, 970: 21.2, 975: 21, 980: 20.8, 985: 20.6, 990: 20.4, 995: 20.2, 1000: 45, 1005: 44, 1010: 19.6, 1015: 19.4, 1020: 19.2, 1025: 19, 1030: 18.8, 1035: 18.6, 1040: 18.4, 1045: 18.2, 1050: 18, 1055: 17.8, 1060: 17.6, 1065: 17.4, 1070: 17.2, 1075: 17, 1080: 16.8, 1085: 16.6, 1090: 16.4, 1095: 16.2, 1100: 16, 1105: 15.8, 1110: 15.6, 1115: 15.4, 1120: 15.2, 1125: 15, 1130: 14.8, 1135: 14.6, 1140: 14.4, 1145: 14.2, 1150: 14, 1155: 13.8, 1160: 13.6 } }
    expect: { audibility: 13.6, masking_level: 35, band_low: 900, band_high: 1100, regression_line: { 900: 24, 1100: 16 } }
    notes: []
  - name: A tone near the spectrum's end still has a whole band of noise
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 220: 20, 222.5: 20, 225: 20, 227.5: 20, 230: 20, 232.5: 20, 235: 20, 237.5: 20, 240: 20, 242.5: 20, 245: 20, 247.5: 20, 250: 20, 252.5: 20, 255: 20, 257.5: 20, 260: 20, 262.5: 20, 265: 20, 267.5: 20, 270: 20, 272.5: 20, 275: 20, 277.5: 20, 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 20, 292.5: 20, 295: 20, 297.5: 27, 300: 38, 302.5: 37.9, 305: 27, 307.5: 20, 310: 20, 312.5: 20, 315: 20, 317.5: 20, 320: 20 } }
    expect: { audibility: 7, adjustment: 3, tone_level: 39.2, masking_level: 34.3, frequency: 300, regression_high: 320 }
    notes: [near_the_edge]
  - name: A tone on the last line but one is pointed out
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 280: 20, 282.5: 20, 285: 20, 287.5: 20, 290: 20, 292.5: 20, 295: 20, 297.5: 20, 300: 20, 302.5: 20, 305: 20, 307.5: 20, 310: 20, 312.5: 20, 315: 20, 317.5: 45, 320: 20 } }
    expect: { audibility: none, adjustment: 0, tones: [] }
    notes: [look_at_peaks]
  - name: The lowest band runs from 0 to 100 Hz
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 10: 20, 12.5: 20, 15: 20, 17.5: 20, 20: 20, 22.5: 20, 25: 20, 27.5: 20, 30: 38, 32.5: 37, 35: 20, 37.5: 20, 40: 20, 42.5: 20, 45: 20, 47.5: 20, 50: 20, 52.5: 20, 55: 20, 57.5: 20, 60: 20, 62.5: 20, 65: 20, 67.5: 20, 70: 20, 72.5: 20, 75: 20, 77.5: 20, 80: 20, 82.5: 20, 85: 20, 87.5: 20, 90: 20, 92.5: 20, 95: 20, 97.5: 20, 100: 20, 102.5: 20, 105: 20, 107.5: 20, 110: 20, 112.5: 20, 115: 20, 117.5: 20, 120: 20, 122.5: 20, 125: 20, 127.5: 20, 130: 20 } }
    expect: { audibility: 6.5, adjustment: 2.5, tone_level: 38.8, masking_level: 34.3, frequency: 50, band_low: 0, band_high: 100 }
    notes: []
  - name: A low tone under the threshold of hearing is left out
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 10: -10, 12.5: -10, 15: -10, 17.5: -10, 20: -10, 22.5: -10, 25: -10, 27.5: -10, 30: -10, 32.5: -10, 35: -10, 37.5: -10, 40: -10, 42.5: -10, 45: -10, 47.5: -10, 50: 12, 52.5: 11, 55: -10, 57.5: -10, 60: -10, 62.5: -10, 65: -10, 67.5: -10, 70: -10, 72.5: -10, 75: -10, 77.5: -10, 80: -10, 82.5: -10, 85: -10, 87.5: -10, 90: -10, 92.5: -10, 95: -10, 97.5: -10, 100: -10, 102.5: -10, 105: -10, 107.5: -10, 110: -10, 112.5: -10, 115: -10, 117.5: -10, 120: -10, 122.5: -10, 125: -10, 127.5: -10, 130: -10 } }
    expect: { audibility: none, adjustment: 0, tones: [] }
    notes: [below_hearing]
  - name: Without a calibration that tone is kept
    procedure: tones
    given: { duration_s: 60, averages: 300, calibrated: false, spectrum: { 10: -10, 12.5: -10, 15: -10, 17.5: -10, 20: -10, 22.5: -10, 25: -10, 27.5: -10, 30: -10, 32.5: -10, 35: -10, 37.5: -10, 40: -10, 42.5: -10, 45: -10, 47.5: -10, 50: 12, 52.5: 11, 55: -10, 57.5: -10, 60: -10, 62.5: -10, 65: -10, 67.5: -10, 70: -10, 72.5: -10, 75: -10, 77.5: -10, 80: -10, 82.5: -10, 85: -10, 87.5: -10, 90: -10, 92.5: -10, 95: -10, 97.5: -10, 100: -10, 102.5: -10, 105: -10, 107.5: -10, 110: -10, 112.5: -10, 115: -10, 117.5: -10, 120: -10, 122.5: -10, 125: -10, 127.5: -10, 130: -10 } }
    expect: { audibility: 10.5, adjustment: 6, tone_level: 12.8, masking_level: 4.3, frequency: 50 }
    notes: [not_calibrated]
  - name: A short, clipped recording is pointed out
    procedure: tones
    given: { duration_s: 59.9, averages: 300, clipped_samples: 12, spectrum: { 290: 20, 292.5: 20, 295: 20, 297.5: 20, 300: 20, 302.5: 20, 305: 20, 307.5: 20, 310: 20 } }
    expect: { audibility: none, adjustment: 0, tones: [], conclusive: false }
    notes: [too_short, clipped]
  - name: Lines 3.3 Hz apart are fine enough
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 300: 20, 303.3: 20, 306.6: 20, 309.9: 20, 313.2: 20, 316.5: 20 } }
    expect: { audibility: none, adjustment: 0, tones: [], conclusive: true }
    notes: []
  - name: Lines 3.4 Hz apart are too coarse below 500 Hz
    procedure: tones
    given: { duration_s: 60, averages: 300, spectrum: { 300: 20, 303.4: 20, 306.8: 20, 310.2: 20, 313.6: 20, 317: 20 } }
    expect: { audibility: none, adjustment: 0, tones: [], conclusive: false }
    notes: [too_coarse]
  - name: An unknown averaging time is pointed out
    procedure: tones
    given: { spectrum: { 290: 20, 292.5: 20, 295: 20, 297.5: 20, 300: 20, 302.5: 20, 305: 20, 307.5: 20, 310: 20 } }
    expect: { audibility: none, adjustment: 0, tones: [] }
    notes: [averaging_unknown]
    unchecked: [averaging_stated]
  - name: A missing line is refused
    procedure: tones
    given: { spectrum: { 290: 20, 292.5: 20, 295: 20, 297.5: 20, 302.5: 20, 305: 20, 307.5: 20, 310: 20 } }
    refused: "evenly spaced"
  - name: Third octaves are refused
    procedure: tones
    given: { spectrum: { 100: 40, 125: 40, 160: 40, 200: 40, 250: 40, 315: 40, 400: 40 } }
    refused: "tones_simplified"

  # Annex D
  - name: A last band that stands out is not called free of tones
    procedure: tones_simplified
    given: { spectrum: { 500: 40, 630: 40, 800: 46 } }
    expect: { bands: [], statement: "Not settled: 800 Hz may hold a tone, but has only one neighbour" }
  - name: At 125 Hz exactly 15 dB is a tone
    procedure: tones_simplified
    given: { spectrum: { 100: 30, 125: 55.3, 160: 40.3 } }
    expect: { bands: [125] }
    notes: [on_the_margin]
  - name: At 125 Hz 14.9 dB is not
    procedure: tones_simplified
    given: { spectrum: { 100: 40.3, 125: 55.2, 160: 30 } }
    expect: { bands: [] }
    notes: []
  - name: At 160 Hz exactly 8 dB is a tone
    procedure: tones_simplified
    given: { spectrum: { 125: 30, 160: 48.3, 200: 40.3 } }
    expect: { bands: [160] }
    notes: [on_the_margin]
  - name: At 160 Hz 7.9 dB is not
    procedure: tones_simplified
    given: { spectrum: { 125: 40.3, 160: 48.2, 200: 30 } }
    expect: { bands: [] }
    notes: []
  - name: At 400 Hz exactly 8 dB is a tone
    procedure: tones_simplified
    given: { spectrum: { 315: 30, 400: 48.3, 500: 40.3 } }
    expect: { bands: [400] }
    notes: [on_the_margin]
  - name: At 400 Hz 7.9 dB is not
    procedure: tones_simplified
    given: { spectrum: { 315: 40.3, 400: 48.2, 500: 30 } }
    expect: { bands: [] }
    notes: []
  - name: At 500 Hz exactly 5 dB is a tone
    procedure: tones_simplified
    given: { spectrum: { 400: 30, 500: 45.3, 630: 40.3 } }
    expect: { bands: [500] }
    notes: [on_the_margin]
  - name: At 500 Hz 4.9 dB is not
    procedure: tones_simplified
    given: { spectrum: { 400: 40.3, 500: 45.2, 630: 30 } }
    expect: { bands: [] }
    notes: []
  - name: The test reaches 25 Hz but not 20 Hz
    procedure: tones_simplified
    given: { spectrum: { 16: 40, 20: 70, 25: 40, 31.5: 40 } }
    expect: { bands: [] }
    notes: []
  - name: A tone at 25 Hz is found
    procedure: tones_simplified
    given: { spectrum: { 20: 40, 25: 56, 31.5: 40 } }
    expect: { bands: [25] }
    notes: []
  - name: A tone at 10 kHz is found, but none above
    procedure: tones_simplified
    given: { spectrum: { 8000: 30, 10000: 36, 12500: 30, 16000: 40, 20000: 30 } }
    expect: { bands: [10000] }
    notes: []
  - name: A loud last band is pointed out
    procedure: tones_simplified
    given: { spectrum: { 800: 40, 1000: 40, 1250: 46 } }
    expect: { bands: [] }
    notes: [one_neighbour]
  - name: Octaves are refused
    procedure: tones_simplified
    given: { spectrum: { 250: 40, 500: 50, 1000: 40 } }
    refused: "500"
