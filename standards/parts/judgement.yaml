part: The verdict and the statement of one measurement. The procedure gives level_verdict, findings and setting.

types:
  level: { type: number, unit: dB, range: { from: 0, to: 160 } }
  lmax: { type: level, optional: true, label: { en: Maximum level, zh: 最大声级 }, aliases: [Lmax, LAmax, LAFmax, 最大值] }

pieces:
  judgement:
    rules:
      findings: { clause: $judging, label: { en: Findings, zh: 各项结果 } }
      setting: { clause: $judging, label: { en: What was judged, zh: 评价对象 } }
      verdict: { clause: $judging, label: { en: Verdict, zh: 达标情况 }, value: worst(checks) otherwise undetermined }
      statement:
        clause: $judging
        label: { en: Result, zh: 结果 }
        cases:
          - when: count(unmet()) > 0
            text: { en: "Conditions not met: {unmet()}. Overall: {verdict} ({setting})", zh: "不满足测量条件：{unmet()}。结论：{verdict}（{setting}）" }
          - when: count(findings) == 1 and verdict == (level_verdict otherwise undetermined)
            text: { en: "{findings} ({setting})", zh: "{findings}（{setting}）" }
          - text:
              en: "{join(findings, '; ')}. Overall: {verdict} ({setting})"
              zh: "{join(findings, '；')}。结论：{verdict}（{setting}）"
    checks:
      equivalent_level: { clause: $limit, label: { en: Equivalent level, zh: 等效声级 }, value: level_verdict }
