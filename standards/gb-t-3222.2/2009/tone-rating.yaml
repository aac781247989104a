part: The audibility of tones that are already known, and the test of annex D.

procedures:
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
