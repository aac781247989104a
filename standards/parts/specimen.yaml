part: What a report of sound insulation says of the specimen.

details:
  # Not demanded by the rating standard, but a rating means nothing without them.
  specimen:
    label: { en: What was measured, zh: 试件或被测对象 }
    description: { en: "Construction, size and mounting", zh: 构造、尺寸与安装方式 }
    aliases: [Construction, 试件构造, 试件描述, 样品名称]
  test_method: { label: { en: How it was measured, zh: 测量方法 }, description: { en: "Standard, rooms, instruments and date", zh: 测量标准、房间、仪器与日期 } }
  area: { label: { en: Area of the specimen, zh: 试件面积 }, aliases: [S, 面积], certificate: true }
  source_volume: { label: { en: Volume of the source room, zh: 声源室容积 }, aliases: [V1], optional: true, certificate: true }
  volume: { label: { en: Volume of the receiving room, zh: 接收室容积 }, aliases: [V, V2], certificate: true }
