part: The date of a record, by which an edition is chosen and a local rule may tighten a limit.

types:
  record_date: { type: date, optional: true, label: { en: Date, zh: 监测日期 }, aliases: [测量日期, 检测日期, 日期] }
