format: 1
id: iso-717-2
edition: "2020"
revision: 1
name: ISO 717-2:2020
title:
  en: "Acoustics. Rating of sound insulation in buildings and of building elements. Part 2: Impact sound insulation"
  zh: 声学 建筑和建筑构件隔声评价 第 2 部分：撞击声隔声
in_force: { from: 2020-12-01 }
replaces: [iso-717-2@2013]
extends: iso-717-2@2013
provenance: secondary
remarks:
  - en: This edition adds the rubber ball; the other ratings are unchanged. The date in force stands for the month of publication; it and the clause numbers are unverified.
    zh: 本版增加了橡胶球撞击声的评价，其余评价方法不变。实施日期取出版月份，该日期和条款号均未经核实。

include: examples

replace:
  impact.ci_exact:
    reading:
      en: As our sources quote them, the CI values of tables C.1 and C.2 contradict the rule, which sums 100 to 2500 Hz. The rule is followed.
      zh: 转引资料所录表 C.1、C.2 的 CI 与对 100～2500 Hz 求和的规定不符，现按该规定计算。

add:
  curves:
    ball_weights:
      clause: annex D
      label: { en: Weights for the rubber ball in third octaves, zh: 橡胶球撞击声的计权值（1/3 倍频程） }
      values: { 50: -30.3, 63: -26.2, 80: -22.4, 100: -19.1, 125: -16.2, 160: -13.2, 200: -10.8, 250: -8.7, 315: -6.6, 400: -4.8, 500: -3.2, 630: -1.9 }
    ball_octave_weights:
      clause: annex D
      label: { en: Weights for the rubber ball in octaves, zh: 橡胶球撞击声的计权值（倍频程） }
      values: { 63: -26.2, 125: -16.2, 250: -8.7, 500: -3.2 }
  procedures:
    heavy_impact:
      title: { en: Rate heavy and soft impact sound, zh: 重软撞击源（橡胶球）撞击声评价 }
      description:
        en: The A-weighted maximum impact level of the rubber ball, from third octaves of 50 to 630 Hz or octaves of 63 to 500 Hz.
        zh: 由 50～630 Hz 的 1/3 倍频程或 63～500 Hz 的倍频程测量量，确定橡胶球的 A 计权最大撞击声压级。
      inputs:
        spectrum:
          type: band_values
          label: { en: Maximum impact levels, zh: 最大撞击声压级 }
          aliases: ["Li,Fmax", "L'i,Fmax", Lmax, 测量量, 测量值]
      rules:
        bandwidth:
          clause: annex D
          label: { en: Rated from, zh: 评价所用频带 }
          type: bandwidth
          value: if is_octave(spectrum) then 'octave' else 'third_octave'
        weights:
          clause: annex D
          label: { en: Weights, zh: 计权值 }
          value: if bandwidth == 'octave' then ball_octave_weights else ball_weights
        measured: { clause: annex D, label: { en: Measured values, zh: 测量量 }, value: "round(pick(spectrum, weights), input_step)" }
        weighted: { clause: annex D, label: { en: Weighted values, zh: 计权后的声压级 }, value: measured + weights }
        rating: { clause: annex D, label: { en: Rating, zh: 单值评价量 }, value: "round(energy_sum(weighted), 1)" }
        statement:
          clause: annex D
          label: { en: Result, zh: 结果 }
          text: { en: "A-weighted maximum impact level {rating} dB ({bandwidth})", zh: "A 计权最大撞击声压级 {rating} dB（{bandwidth}）" }
      outputs: [statement, rating, bandwidth, measured, weighted]
      charts:
        levels:
          title: { en: Maximum impact levels before and after weighting, zh: 计权前后的最大撞击声压级 }
          axis: { en: Maximum impact level, zh: 最大撞击声压级 }
          series: [measured, weighted]
