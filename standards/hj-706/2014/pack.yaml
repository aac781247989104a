format: 1
id: hj-706
edition: "2014"
revision: 2
name: HJ 706-2014
title:
  en: "Technical specifications for environmental noise monitoring: correction for measured noise level"
  zh: 环境噪声监测技术规范 噪声测量值修正
in_force: { from: 2015-01-01 }
provenance: text
rounding: half_even # clause 8
include: [examples, released]

choices:
  background_method:
    clause: "4.3, 4.4, 4.5"
    label: { en: Background method, zh: 背景噪声测量方法 }
    aliases: [背景测量方法, 背景值测量方法]
    values:
      source_off: { en: source off, zh: 声源停止后测量, aliases: [声源停止, 停机] }
      reference_point: { en: reference point, zh: 对照点测量, aliases: [对照点, 背景噪声对照点] }

parameters:
  reference_point_margin:
    clause: "4.5"
    label: { en: Difference that a reference point must exceed, zh: 采用对照点时差值须超过的数值 }
    value: 4.0
    unit: dB
    reading:
      en: The difference is taken unrounded. Exactly 4.0 dB is both allowed and forbidden by the wording; the reference point is then not used.
      zh: 差值不作修约。恰为 4.0 dB 时，条文的“以上”与“以内”同时成立，此时不采用对照点。
  background_excess:
    clause: "4.2"
    label: { en: "Most that a background can exceed the measured level (Sonorule's own)", zh: 背景值可高出测量值的最大幅度（Sonorule 自定） }
    value: 3
    unit: dB
    reading:
      en: The clause asks for like conditions and gives no figure. The measured level includes the background, so a much higher background was not measured in like conditions.
      zh: 条文只要求声环境一致，未给出数值。测量值本身包含背景噪声，背景值明显更高即说明两次测量的声环境不一致。

tables:
  correction_table:
    clause: table 1
    label: { en: Correction by the difference ΔL1, zh: 按差值 ΔL1 确定的修正值 }
    unit: dB
    key_unit: dB
    step: 1
    rows:
      - { below: 3, value: none, clause: "6.2" }
      - { at: 3, value: -3 }
      - { from: 4, to: 5, value: -2 }
      - { from: 6, to: 10, value: -1 }
      - { above: 10, value: 0, clause: "5.2" }
  masked_verdict:
    clause: table 2
    label: { en: Verdict by ΔL2 when ΔL1 is under 3 dB, zh: ΔL1 小于 3 dB 时按 ΔL2 作出的评价 }
    type: verdict
    key_unit: dB
    step: 1
    rows:
      - { to: 4, value: pass, clause: "6.2.2, table 2" }
      - { from: 5, value: undetermined, clause: "6.2.3, table 2" }

types:
  level: { type: number, unit: dB, range: { from: -20, to: 160 } } # one band of a quiet room can lie below 0 dB
  octave_levels: { type: spectrum, bands: octave, range: { from: -20, to: 160 } }

functions:
  bands_lacking:
    clause: "7"
    label: { en: Bands of one spectrum that another lacks, zh: 一个频谱中有而另一个频谱中缺少的频带 }
    parameters: { given: spectrum, wanted: spectrum }
    value: for f in frequencies(wanted) where not present(given[f]) give f

procedures:
  correct:
    title: { en: Correct a level for background noise, zh: 噪声测量值修正 }
    description:
      en: Takes the background out of a measured level and, given a limit, judges the emission.
      zh: 从测量值中扣除背景噪声的影响；给出排放限值时，同时评价是否达标。
    inputs:
      measured:
        type: level
        label: { en: Measured level, zh: 测量值 }
        aliases: [Leq, LAeq, 噪声测量值, 实测值, 等效声级]
      background:
        type: level
        optional: true
        label: { en: Background level, zh: 背景值 }
        aliases: [背景噪声, 背景噪声值, 本底值]
      limit:
        type: level
        optional: true
        label: { en: Limit, zh: 排放限值 }
        aliases: [标准限值, 限值, 标准值]
      background_method: { type: background_method, default: source_off }
      band:
        type: number
        unit: Hz
        optional: true
        range: { from: 16, to: 16000 }
        label: { en: Octave band, zh: 所属倍频带 }
        description: { en: "Only when the levels are those of one band; the notes then name it.", zh: 仅当声级为某一倍频带的声压级时填写，用于在说明中标明频带。 }
    rules:
      difference:
        clause: "5.1, 8"
        label: { en: Difference ΔL1, zh: 差值 ΔL1 }
        when: present(background)
        value: round(measured - background, 1)
        reading:
          en: The difference is rounded first, half to even, and the rounded value decides between clauses 5 and 6.2. So 2.5 is 2, 2.6 is 3 and 10.5 is 10.
          zh: 差值先按“四舍六入五成双”修约，再以修约值判断适用第 5 章还是 6.2：2.5 为 2，2.6 为 3，10.5 为 10。
      background_usable:
        clause: "4.5"
        label: { en: The background may be used, zh: 背景值可以采用 }
        value: present(background) and (background_method == 'source_off' or measured - background > reference_point_margin)
      correction:
        clause: "5.2, 5.3"
        label: { en: Correction, zh: 修正值 }
        when: background_usable
        value: correction_table[difference]
      emission:
        clause: "5.3, 5.4, 8"
        label: { en: Emission, zh: 排放值 }
        when: present(correction)
        value: round(measured + correction, 1)
      masked:
        clause: "6.2"
        label: { en: The background is too close to correct for, zh: 差值过小，不能修正 }
        value: background_usable and not present(correction)
        reading:
          en: So small a difference never gives a figure or a fail. The verdict of table 2 stands only if the background cannot be lowered.
          zh: 差值小于 3 dB 时，既不给出排放值，也不判为超标。表 2 的评价仅在无法降低背景噪声时成立。
      limit_difference:
        clause: "6.2.1, 8"
        label: { en: Difference ΔL2, zh: 差值 ΔL2 }
        when: masked and present(limit)
        value: round(measured - limit, 1)
      below_limit:
        clause: "6.1"
        label: { en: Below the limit with no usable background, zh: 无可用背景值且测量值低于限值 }
        value: not background_usable and present(limit) and measured < limit
        reading:
          en: The measured level, unrounded, must be strictly below the limit. This also holds where 4.5 rules the background out.
          zh: 未经修约的测量值须严格低于限值。背景值因 4.5 不能采用时，本条仍然适用。
      verdict:
        label: { en: Verdict, zh: 达标情况 }
        reading:
          en: The rounded emission is compared, and one equal to the limit passes (the ministry's reply of 2020-12-25).
          zh: 以修约后的排放值与限值比较，等于限值为达标（生态环境部 2020-12-25 答复）。
        cases:
          - { clause: "5.4", when: present(emission) and present(limit), value: if emission <= limit then pass else fail }
          - { clause: "6.2.2, 6.2.3", when: present(limit_difference), value: "masked_verdict[limit_difference]" }
          - { clause: "6.1", when: present(limit), value: if below_limit then pass else undetermined }
      reported:
        label: { en: Corrected result, zh: 修正结果 }
        cases:
          - { clause: "5.4", when: present(emission), text: "{emission} dB" }
          - { clause: table 2, when: masked and present(verdict) and verdict == pass, text: { en: < limit, zh: <排放限值 } }
          - { clause: table 2, when: present(limit_difference), text: { en: cannot be judged, zh: 无法评价 } }
          - { clause: "6.1, 6.2", text: { en: not corrected, zh: 未修正 } }
      statement:
        label: { en: Result, zh: 结果 }
        cases:
          - clause: "5.4"
            when: present(emission) and present(limit) and present(verdict)
            text: { en: "Emission {emission} dB, limit {limit} dB: {verdict}", zh: "排放值 {emission} dB，限值 {limit} dB：{verdict}" }
          - clause: "5.4"
            when: present(emission)
            text: { en: "Emission {emission} dB", zh: "排放值 {emission} dB" }
          - clause: "6.2.2, table 2"
            when: masked and present(limit) and present(verdict) and verdict == pass
            text: { en: "Emission < limit ({limit} dB): {verdict}", zh: "修正结果 <排放限值（{limit} dB）：{verdict}" }
          - clause: "6.1, 6.2.3"
            when: present(limit) and present(verdict)
            text: { en: "Measured {measured} dB, not corrected, limit {limit} dB: {verdict}", zh: "测量值 {measured} dB，未修正，限值 {limit} dB：{verdict}" }
          - clause: "5.1, 6.2"
            text: { en: "Measured {measured} dB, not corrected", zh: "测量值 {measured} dB，未修正" }
      subject:
        label: { en: What the notes speak of, zh: 说明所指的对象 }
        cases:
          - { clause: "7", when: present(band), text: { en: "The measured level at {band} Hz", zh: "{band} Hz 倍频带测量值" } }
          - { clause: "3.2", text: { en: The measured level, zh: 测量值 } }
    conditions:
      like_conditions:
        clause: "4.2"
        label: { en: Background in like conditions, zh: 背景噪声与测量时的声环境一致 }
        when: present(background) and present(limit)
        that: background - measured <= background_excess
        message:
          en: "{subject} ({measured} dB) is more than {background_excess} dB under the background ({background} dB), so the two cannot belong together and no verdict is given."
          zh: "{subject}（{measured} dB）比背景值（{background} dB）低 {background_excess} dB 以上，二者不可能属于同一次测量，故不作评价。"
    notes:
      reference_point_unusable:
        clause: "4.5"
        when: present(background) and not background_usable
        text:
          en: "{subject} is not more than {reference_point_margin} dB above the reference point, so that background was not used."
          zh: "{subject}高出对照点背景值不超过 {reference_point_margin} dB，该背景值未予采用。"
      reference_point_on_margin:
        clause: "4.5"
        when: present(background) and not background_usable and measured - background == reference_point_margin
        text:
          en: "{subject} is exactly {reference_point_margin} dB above the reference point. The clause can also be read to allow that, and the level would then be corrected."
          zh: "{subject}恰好高出对照点背景值 {reference_point_margin} dB。条文也可理解为允许采用，按此理解则应予修正。"
      passes_uncorrected:
        clause: "6.1"
        when: below_limit and (verdict otherwise undetermined) == pass
        text:
          en: "{subject} is below the limit, so it passes without a background correction."
          zh: "{subject}低于排放限值，未作背景噪声修正，直接评价为达标。"
      background_needed:
        clause: "5.1, 6.1"
        when: not background_usable and not below_limit
        text:
          en: "{subject} has no usable background, so the emission is unknown, and only a level below its limit can be judged without it. A measurement of the background is needed."
          zh: "{subject}没有可用的背景值，无法得出排放值；此时只有低于限值的测量值才能评价。需补测背景噪声。"
      would_pass_rounded:
        clause: "6.1"
        when: not background_usable and present(limit) and measured >= limit and round(measured, 1) <= limit
        text:
          en: "{subject} rounds to the limit but is not below it. It would pass on a reading that allows equality, and will pass with any usable background."
          zh: "{subject}修约后等于限值，但并不低于限值。若理解为等于限值即可，则为达标；补测到任何可用的背景值后也将达标。"
      measure_again:
        clause: "6.2"
        when: masked
        text:
          en: "{subject} is less than 3 dB above the background after rounding. It should be measured again with a lower background; table 2 is for when that cannot be done."
          zh: "{subject}与背景值之差修约后小于 3 dB。应降低背景噪声后重测；确实无法做到时，才按表 2 评价。"
      cannot_be_judged:
        clause: "6.2.3"
        when: present(limit_difference) and masked_verdict[limit_difference] == undetermined
        text:
          en: "{subject} is {limit_difference} dB above the limit, and the source cannot be told from the background. No verdict is possible until it is measured again."
          zh: "{subject}高出限值 {limit_difference} dB，且无法区分声源与背景噪声的贡献，重测之前无法评价。"
      background_louder:
        clause: "4.2"
        when: present(background) and background > measured
        text:
          en: "{subject} is lower than the background. Check that the two are not swapped and were measured in like conditions."
          zh: "{subject}低于背景值。请核对二者是否填反，以及两次测量的声环境是否一致。"
      rounded_into_table:
        clause: "5.1"
        when: present(correction) and correction != 0 and (measured - background < 3 or measured - background > 10)
        text:
          en: "{subject} is {measured - background} dB above the background. Table 1 applies because that is rounded first; unrounded, it would fall outside the table."
          zh: "{subject}与背景值相差 {measured - background} dB，先修约后适用表 1；若不修约，则不在表 1 范围内。"
      half_to_even:
        clause: "8"
        when: >-
          (background_usable and (correction_table[round(measured - background, 1, 'half_up')] otherwise 1) != (correction otherwise 1))
          or (present(limit_difference) and masked_verdict[round(measured - limit, 1, 'half_up')] != masked_verdict[limit_difference])
          or (present(emission) and present(limit) and emission <= limit and round(measured + correction, 1, 'half_up') > limit)
        text:
          en: "{subject} leads to an exact half, which is rounded to the even number. Rounding it up, as a spreadsheet does, would give another result."
          zh: "{subject}在计算中恰逢 0.5，已按“五成双”修约。若像电子表格那样四舍五入，结果会不同。"
      equal_to_limit:
        clause: "5.4"
        when: present(emission) and present(limit) and emission == limit
        text:
          en: "{subject} gives an emission equal to the limit, which counts as a pass."
          zh: "{subject}修正、修约后等于限值，按达标评价。"
    outputs: [statement, difference, correction, emission, limit_difference, reported, verdict]
    summary: [measured, background, difference, correction, reported, limit, verdict]
    levels_in: dB(A)

  correct_bands:
    title: { en: Correct octave-band levels for background noise, zh: 倍频带声压级修正 }
    description:
      en: Corrects and judges each octave band on its own.
      zh: 对每个倍频带分别修正并评价。
    inputs:
      measured:
        type: octave_levels
        label: { en: Measured levels, zh: 测量值 }
        aliases: [Leq, Lp, 噪声测量值, 实测值, 倍频带声压级]
      background:
        type: octave_levels
        optional: true
        label: { en: Background levels, zh: 背景值 }
        aliases: [背景噪声, 背景噪声值, 本底值]
      limit:
        type: octave_levels
        optional: true
        label: { en: Limits, zh: 排放限值 }
        aliases: [标准限值, 限值, 标准值]
      background_method: { type: background_method, default: source_off }
    requires:
      every_limit_measured:
        clause: "7"
        that: not present(limit) or covers(measured, limit)
        input: measured
        message:
          en: "There is a limit but no measured level at {join(bands_lacking(measured, required(limit)), ', ')} Hz. Give a level for every band that has a limit."
          zh: "{join(bands_lacking(measured, required(limit)), '、')} Hz 有限值而没有测量值。请给出每个有限值的频带的测量值。"
    rules:
      bands:
        clause: "7"
        label: { en: Result of each band, zh: 各倍频带结果 }
        value: >-
          for f, level in measured give
            let band_background = if present(background) then background[f] else none,
                band_limit = if present(limit) then limit[f] else none,
                result = correct(measured = level, background = band_background, limit = band_limit, background_method, band = f)
            give record(frequency = f, measured = level, background = band_background, difference = result.difference, correction = result.correction,
                        emission = result.emission, reported = result.reported, limit = band_limit, verdict = result.verdict)
        fields:
          frequency: { label: { en: Band, zh: 倍频带中心频率 }, unit: Hz }
          measured: { label: { en: Measured level, zh: 测量值 } }
          background: { label: { en: Background level, zh: 背景值 } }
          difference: { label: { en: Difference ΔL1, zh: 差值 ΔL1 } }
          correction: { label: { en: Correction, zh: 修正值 } }
          emission: { label: { en: Emission, zh: 排放值 } }
          reported: { label: { en: Corrected result, zh: 修正结果 } }
          limit: { label: { en: Limit, zh: 排放限值 } }
          verdict: { label: { en: Verdict, zh: 达标情况 } }
      emission:
        clause: "7"
        label: { en: Emission, zh: 排放值 }
        value: spectrum(bands.frequency, bands.emission)
      verdict:
        clause: "7"
        label: { en: Verdict, zh: 达标情况 }
        value: worst(bands.verdict)
        reading:
          en: The clause judges single bands. One failing band fails the whole; otherwise one undetermined band leaves the whole undetermined.
          zh: 条文只规定逐个频带评价。任一频带超标即为超标；否则，任一频带无法评价即为无法评价。
      failing_bands:
        clause: "7"
        label: { en: Bands over their limit, zh: 超标的频带 }
        value: for band in bands where (band.verdict otherwise pass) == fail give band.frequency
      statement:
        label: { en: Result, zh: 结果 }
        cases:
          - clause: "7"
            when: count(failing_bands) > 0
            text: { en: "Octave bands: fail at {join(failing_bands, ', ')} Hz", zh: "倍频带声压级：{join(failing_bands, '、')} Hz 超标" }
          - { clause: "7", when: present(verdict), text: { en: "Octave bands: {verdict}", zh: "倍频带声压级：{verdict}" } }
          - { clause: "7", text: { en: "Octave bands: {join(bands.reported, '; ')}", zh: "倍频带声压级：{join(bands.reported, '；')}" } }
    notes:
      background_incomplete:
        clause: "7"
        when: present(background) and not covers(background, measured)
        text:
          en: "The background has no level at {join(bands_lacking(background, measured), ', ')} Hz, so nothing was corrected there."
          zh: "背景值缺少 {join(bands_lacking(background, measured), '、')} Hz，相应频带未作修正。"
      measurement_incomplete:
        clause: "7"
        when: present(background) and not covers(measured, background)
        text:
          en: "There is a background but no measured level at {join(bands_lacking(measured, background), ', ')} Hz, so there is no result there."
          zh: "{join(bands_lacking(measured, background), '、')} Hz 有背景值而没有测量值，相应频带没有结果。"
      limit_incomplete:
        clause: "7"
        when: present(limit) and not covers(limit, measured)
        text:
          en: "There is no limit at {join(bands_lacking(limit, measured), ', ')} Hz. The verdict covers only the other bands."
          zh: "{join(bands_lacking(limit, measured), '、')} Hz 没有限值，评价结论只针对其余频带。"
    outputs: [statement, emission, bands, verdict]
    charts:
      octaves:
        title: { en: Octave levels and their limits, zh: 倍频带声压级与限值 }
        clause: "7"
        axis: { en: Sound pressure level, zh: 声压级 }
        series:
          - { value: bands.emission, style: bars }
          - { value: bands.measured, style: points }
          - { value: bands.background, style: points }
          - { value: bands.limit, style: limit }
        shade: { where: bands.emission, exceeds: bands.limit, label: { en: Excess, zh: 超标量 } }
