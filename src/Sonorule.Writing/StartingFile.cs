namespace Sonorule.Writing;

/// <summary>A pack to start from, with comments in one language. It passes <c>check</c> and <c>test</c> as it is, and with any of its samples switched on.</summary>
internal sealed class StartingFile(string id, string edition, Language language)
{
    public string Write(Pack? parent) => (parent is null ? Standard() : Extension(parent)).ReplaceLineEndings("\n") + "\n";

    private string Say(string english, string chinese) => language.Say(english, chinese);

    private string Names() => $"""
        id: "{id}"
        edition: "{edition}"
        name: "{id.ToUpperInvariant()} {edition}" # {Say("the designation that people cite", "引用时使用的编号或文号")}
        """;

    private string Standard() => $$"""
        # {{Say("A pack holds one edition of one standard. The figures below are invented: put yours in their place.", "一个规则包对应一项标准的一个版本。以下数值均为虚构，请换成标准中的数值。")}}
        # {{Say("'sonorule check FILE' finds mistakes, and 'sonorule test FILE' runs the examples. docs/pack-language.md has every key.", "“sonorule check 文件”查找错误，“sonorule test 文件”运行示例。各键的说明见 docs/pack-language.md。")}}
        format: 1
        {{Names()}}
        revision: 1 # {{Say("raise it when a correction changes a result", "更正导致结果改变时加一")}}
        title: { en: Title of the standard, zh: 标准名称 }
        #in_force: { from: 2030-01-01 } # {{Say("lets a bare id pick this edition by date", "只写 id 时据此按日期选用版本")}}
        provenance: unverified # {{Say("write 'text' once every figure is checked against the standard", "各数值均与标准原文核对后，改为 text")}}
        rounding: half_even # {{Say("or half_up", "四舍六入五成双；四舍五入为 half_up")}}

        # {{Say("The values that an input or a table's key may take.", "输入或表的键可取的值。")}}
        choices:
          period:
            label: { en: Period, zh: 时段 }
            values:
              day: { en: day, zh: 昼间 }
              night: { en: night, zh: 夜间 }

        # {{Say("Single figures. Each item cites its clause; 'local' says what a local rule may do to it.", "单个数值。每一项都注明条款；local 表示地方规定可对它作何修改。")}}
        parameters:
          tone_penalty: { value: 5, unit: dB, clause: "4.2", local: higher_only, label: { en: Penalty for a tone, zh: 有调声修正值 } }

        tables:
          level_limit:
            clause: table 1
            label: { en: Limit, zh: 限值 }
            unit: dB
            keys: [period]
            local: lower_only
            rows:
              - { period: day, value: 60 }
              - { period: night, value: 50 }

        # {{Say("What can be evaluated", "可供评价的计算过程")}}: sonorule eval FILE assess --set measured=52 --set period=night
        procedures:
          assess:
            title: { en: Judge a level, zh: 声级评价 }
            inputs: # {{Say("a label is also a column heading that files may use", "label 也可用作数据文件的表头")}}
              measured: { type: number, unit: dB, range: { from: 0, to: 160 }, label: { en: Measured level, zh: 测量值 } }
              period: period
              tonal: { type: boolean, default: false, label: { en: Tonal, zh: 有调声 } }
            rules: # {{Say("in any order; put quotes round a formula that holds a comma or a bracket", "顺序不限；含逗号或方括号的公式须加英文引号")}}
              level:
                label: { en: Rating level, zh: 评价声级 }
                cases: # {{Say("the first that applies", "取第一个成立的情形")}}
                  - { clause: "4.2", when: tonal, value: "round(measured, 1) + tone_penalty" }
                  - { clause: "4.1", value: "round(measured, 1)" }
              limit: { clause: "5.1", value: "level_limit[period]", label: { en: Limit, zh: 限值 } }
              verdict: { clause: "5.2", value: worst(checks), label: { en: Verdict, zh: 达标情况 } }
              statement: { clause: "5.2", text: { en: "{level} dB, limit {limit} dB: {verdict}", zh: "{level} dB，限值 {limit} dB：{verdict}" }, label: { en: Result, zh: 结果 } }
            checks: # {{Say("each must hold for a pass; a local rule may add more", "全部成立才达标；地方规定可以增加")}}
              within_limit: { clause: "5.2", value: level <= limit, label: { en: Within the limit, zh: 不超过限值 } }
            outputs: [statement, level, limit, verdict]

        # {{Say("Take expected values from the standard or work them out yourself, one on each side of every limit.", "预期值应取自标准或自行算出，每个界限两侧各写一例。")}}
        examples:
          - { name: {{Say("50.5 dB rounds to the night limit", "50.5 dB 修约后等于夜间限值")}}, procedure: assess, given: { measured: 50.5, period: night }, expect: { level: 50, verdict: pass } }
          - { name: {{Say("50.6 dB is over it", "50.6 dB 超过夜间限值")}}, procedure: assess, given: { measured: 50.6, period: night }, expect: { level: 51, verdict: fail } }
          - { name: {{Say("A tone adds 5 dB", "有调声加 5 dB")}}, procedure: assess, given: { measured: 56, period: day, tonal: true }, expect: { level: 61, verdict: fail } }
        """;

    private string Extension(Pack parent)
    {
        var (isEdition, reference) = (parent.Header.Id == id, parent.Header.Reference);
        var samples = new SampleChanges(parent, isEdition, language);
        var purpose = isEdition
            ? Say($"A new edition: it is {reference} with the changes below, and may change anything.", $"新版本：在 {reference} 的基础上作以下修改，修改范围不受限制。")
            : Say($"A local rule: it is {reference} with the changes below, as far as that pack allows them.", $"地方规定：在 {reference} 允许的范围内作以下修改。");
        string[] heading = isEdition
            ? [$"replaces: [\"{reference}\"]", $"provenance: unverified # {Say("write 'text' once every change is checked against the standard", "各处修改均与标准原文核对后，改为 text")}"]
            : [];
        return string.Join('\n', [
            $"# {purpose}",
            $"# {Say("To use a sample, delete the '#' that starts its lines, then write your own value and clause.", "使用某个示例时，删去其各行开头的“#”，再填入自己的数值和条款。")}",
            $"# {Say($"'sonorule show {reference}' lists what there is to change, and 'sonorule check FILE' finds mistakes.", $"“sonorule show {reference}”列出可修改的各项，“sonorule check 文件”查找错误。")}",
            Names(),
            $"extends: \"{reference}\"",
            .. heading,
            $"#in_force: {{ from: 2030-01-01 }} # {Say("lets a bare id pick this edition by date", "只写 id 时据此按日期选用版本")}",
            "",
            $"# {Say("'was' repeats the parent's value, so that you are told if that ever changes.", "was 写原有的数值；原值一旦变动，检查时即会提示。")}",
            "replace:",
            .. samples.Replacements(),
            "",
            "add:",
            .. samples.Additions(),
            .. samples.Tightenings(),
        ]);
    }
}
