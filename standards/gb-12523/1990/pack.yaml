format: 1
id: gb-12523
edition: "1990"
revision: 2
name: GB 12523-90
title: { en: Noise limits for construction site, zh: 建筑施工场界噪声限值 }
in_force: { until: 2012-06-30 }
provenance: secondary
partial: { en: The limits only. The method of measurement is not at hand., zh: 仅含限值，未取得测量方法。 }
rounding: half_even
uses: { hj: hj-706@2014 }

include: [emission, examples, released]
clauses: { periods: unknown, limit: unknown, correction: unknown, judging: unknown }

tables:
  boundary_limit:
    clause: unknown
    label: { en: Limit at the boundary, zh: 场界噪声限值 }
    unit: dB
    keys: [stage, period]
    local: lower_only
    rows: [
      { stage: earthworks, period: day, value: 75 },  { stage: earthworks, period: night, value: 55 },
      { stage: piling, period: day, value: 85 },      { stage: piling, period: night, value: none }, # banned
      { stage: structure, period: day, value: 70 },   { stage: structure, period: night, value: 55 },
      { stage: fitting_out, period: day, value: 65 }, { stage: fitting_out, period: night, value: 55 },
      ]

periods:
  day_and_night:
    starts: { day: "06:00", night: "22:00" }
    provenance: inferred
    reading:
      en: This edition's own hours are not at hand. Those of the later national standards are used; give period where others applied.
      zh: 未取得本版本对时段的规定，现采用后续国家标准的时段；当时另有规定的，请直接给出时段（period）。

choices:
  stage:
    label: { en: Stage of construction, zh: 施工阶段 }
    aliases: [阶段]
    values:
      earthworks: { en: earthworks, zh: 土石方, aliases: [土石方阶段] }
      piling: { en: piling, zh: 打桩, aliases: [打桩阶段] }
      structure: { en: structure, zh: 结构, aliases: [结构阶段] }
      fitting_out: { en: fitting-out, zh: 装修, aliases: [装修阶段] }

procedures:
  boundary:
    include: [period, one_period, emission]
    title: { en: Judge noise at a construction site's boundary, zh: 建筑施工场界噪声评价 }
    description:
      en: Corrects the equivalent level for background and judges it against the limit of the stage of construction.
      zh: 对等效声级作背景噪声修正，按所处施工阶段的限值评价。
    inputs: [
      measured, background, stage, { period: stated_period }, { time: start_time }, background_method,
      { date: record_date }, duration_min,
      ]
    rules:
      limit: { clause: unknown, value: "boundary_limit[stage, judged_period]" }
      banned:
        clause: unknown
        label: { en: The work is banned in this period, zh: 该时段禁止施工 }
        value: stage == 'piling' and judged_period == 'night'
      corrected: { when: not banned, value: "hj.correct(measured, background, limit, background_method)" }
      excess: { when: present(emission) and present(limit), value: "max(emission - limit, 0)" }
      ban_statement: { clause: unknown, label: { en: Result for banned work, zh: 禁止施工的结果 }, when: banned, text: { en: Banned work, zh: 禁止施工 } }
      findings: { value: "known([corrected.statement, ban_statement])" }
      setting: { text: { en: "{stage}, {judged_period}", zh: "{stage}，{judged_period}" } }
    checks:
      work_allowed:
        clause: unknown
        label: { en: The work is allowed in this period, zh: 该时段允许施工 }
        value: not banned
        message:
          en: Piling is banned at night, whatever its level.
          zh: 夜间禁止打桩，不论声级高低。
    notes:
      later_correction:
        clause: unknown
        when: not banned
        text:
          en: This edition's own treatment of background noise is not at hand, so the later HJ 706-2014 was applied.
          zh: 未取得本版本对背景噪声的处理方法，现按此后发布的 HJ 706-2014 处理。
    outputs: [statement, { period: judged_period }, limit, correction, emission, reported, excess, verdict]
    summary: [stage, period, measured, background, correction, reported, limit, excess, verdict]
    levels_in: dB(A)
