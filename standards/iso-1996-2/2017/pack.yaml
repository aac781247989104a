format: 1
id: iso-1996-2
edition: "2017"
revision: 2
name: ISO 1996-2:2017
title:
  en: "Description, measurement and assessment of environmental noise, part 2: determination of sound pressure levels"
  zh: 声学 环境噪声的描述、测量与评价 第2部分：声压级测定
provenance: secondary
partial:
  en: residual sound (10.4), the tonal adjustment of table J.1 and the third-octave tone test (annex K)
  zh: 残余声修正（10.4）、表 J.1 的有调声调整值和 1/3 倍频带有调声判别（附录 K）
rounding: half_even
remarks:
  - en: It replaces ISO 1996-2:2007, which GB/T 3222.2-2009 adopts. Procedures and rules have the same names as in that pack, so the two can be compared.
    zh: 本版取代 ISO 1996-2:2007（即 GB/T 3222.2-2009）。过程和规则与该规则包同名，便于比较。
uses: { earlier: gb-t-3222.2@2009 }

include: [examples, released]

tables:
  adjustment_for:
    clause: table J.1
    label: { en: Tonal adjustment by the mean audibility, zh: 按平均可听度确定的调整值 }
    unit: dB
    key_unit: dB
    rows:
      - { to: 0, value: 0 }
      - { above: 0, to: 2, value: 1 }
      - { above: 2, to: 4, value: 2 }
      - { above: 4, to: 6, value: 3 }
      - { above: 6, to: 9, value: 4 }
      - { above: 9, to: 12, value: 5 }
      - { above: 12, value: 6 }

procedures:
  residual:
    title: { en: Correct a level for residual sound, zh: 残余声修正 }
    inputs:
      measured: { type: earlier.level, label: { en: Measured level, zh: 测量值 }, aliases: [Leq, LAeq, Lmeas, 实测值, 等效声级] }
      residual: { type: earlier.level, label: { en: Residual level, zh: 残余声声压级 }, aliases: [background, Lresid, 残余声, 背景值, 背景噪声] }
    rules:
      difference: { clause: "10.4", label: { en: Difference, zh: 差值 }, value: measured - residual }
      upper_bound: { clause: "10.4", label: { en: Only an upper bound, zh: 仅为上限 }, value: difference <= 3 }
      level:
        clause: "10.4"
        label: { en: Level of the source, zh: 被测声源声压级 }
        report: 0.1
        unit: dB
        cases:
          - { when: upper_bound, value: measured }
          - { value: 10 * lg(10 ^ (measured / 10) - 10 ^ (residual / 10)) }
      statement:
        clause: "10.4"
        label: { en: Result, zh: 结果 }
        cases:
          - { when: upper_bound, text: { en: "At most {level} dB; it cannot be corrected for residual sound", zh: "不超过 {level} dB，无法修正残余声的影响" } }
          - { text: { en: "{level} dB, corrected for residual sound", zh: "{level} dB，已修正残余声" } }
    notes:
      not_correctable:
        clause: "10.4"
        when: upper_bound
        text: { en: "The residual sound is within 3 dB, so the level is only an upper bound.", zh: 残余声与测量值相差不超过 3 dB，该声级只是上限。 }
      residual_louder:
        clause: "10.4"
        when: difference < 0
        text:
          en: The residual level is above the measured one. Check that they are not swapped and were measured in like conditions.
          zh: 残余声高于测量值。请核对二者是否填反，以及测量条件是否一致。
    outputs: [statement, difference, level, upper_bound]

  tone_adjustment:
    title: { en: Tonal adjustment from the audibility, zh: 由可听度求有调声调整值 }
    inputs:
      audibility: { type: number, unit: dB, range: { from: -60, to: 100 }, label: { en: Tonal audibility, zh: 有调声可听度 }, aliases: [ΔLta, ΔL, 可听度, 平均可听度] }
    rules:
      adjustment: { clause: table J.1, label: { en: Adjustment Kt, zh: 调整值 Kt }, value: "adjustment_for[audibility]" }
    notes:
      own_audibility:
        clause: table J.1
        when: true
        text:
          en: The table is for this edition's mean audibility, which the pack does not work out. An audibility found by the 2007 method need not be the same.
          zh: 该表对应本版的平均可听度，本规则包不计算该量。按 2007 版方法求得的可听度未必与之相同。
    outputs: [adjustment]

  tones_simplified:
    title: { en: Tones in third-octave bands, zh: 1/3 倍频带有调声判别 }
    description:
      en: Annex K repeats annex D of the earlier edition.
      zh: 附录 K 与前一版的附录 D 相同。
    inputs:
      spectrum: { type: spectrum, range: { from: -60, to: 160 }, label: { en: Third-octave levels, zh: 1/3 倍频带声压级 }, aliases: [Leq, LZeq, Lp, 测量值] }
    rules:
      unchanged: { clause: annex K, label: { en: The test of the earlier edition, zh: 前一版的判别结果 }, value: earlier.tones_simplified(spectrum) }
      details: { clause: annex K, label: { en: Each tone, zh: 各有调声频带 }, value: unchanged.details }
      bands: { clause: annex K, label: { en: Bands with a tone, zh: 含有调声的频带 }, value: unchanged.bands }
      statement: { clause: annex K, label: { en: Result, zh: 结果 }, value: unchanged.statement }
    outputs: [statement, bands, details]
    charts:
      thirds:
        title: { en: Third-octave levels, zh: 1/3 倍频带声压级 }
        series: [{ value: spectrum, style: bars }]
