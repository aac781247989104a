# yaml-language-server: $schema=../schemas/vocabulary.schema.json
# The everyday words of sheets, besides the names that a pack gives its own inputs.
# Case, spacing and punctuation do not count. Where several columns qualify, the earlier word wins.
format: 1

words:
  # What a column is for.
  id: [id, 测点编号, 点位编号, 试件编号, 样品编号, point id, specimen id, sample id, point no, 监测点位, 检测点位, 测量点位, 点位, 测点,
    监测点, 检测点, 测点号, 点号, 测点名称, 点位名称, 测点名, 监测点名称, 试件, 试件名称, 样品, 样品名称, point, measurement point,
    monitoring point, specimen, sample, record, room, 房间, 编号, 名称, name, 测点位置, 监测位置, 检测位置, 测量位置, 监测地点, 检测地点, 检测部位, 测试部位,
    站点, 站点名称, site, station, location, receptor, 位置, 地点, position]
  station: [station, station name, station id, station code, site, site name, site id, location, point, monitoring point,
    监测点位, 检测点位, 测点名称, 测点名, 点位名称, 站点名称, 监测点, 测点, 点位, 站点, 测点编号, 点位编号, 点位编码, 站点编号, 站点编码,
    sensor, sensor id, device, device id, 设备编号]
  # What the points of a list belong to, and what else parts one list from another.
  group: [city, city name, 城市, 城市名称, 所属城市, 地市, 市州, 地级市, 市, town, 县级市, 区县, 县区, 县, 行政区, district, county, region, 地区]
  above_group: [province, state, 省, 省份, 年度, 监测年份, 监测年度]
  serial: [序号, "no", nr, "#", number, index, item, line, bin, row, address]
  frequency: [frequency, freq, fréquence, frequenz, frecuencia, f, fc, fm, band, bands, octave, octaves, 频率, 频带, 频程, 倍频程, 倍频带,
    中心频率]
  unit: [unit, units, 单位, 计量单位]
  weighting: [weighting, frequency weighting, 计权, 频率计权, 计权方式, 计权网络]
  start: [start time, start date time, start, begin, begin time, from, period start, beginning, hour beginning, 起测, 起测时刻, 起测时间, 开始时间, 起始时间, 开始时刻, 开始]
  time: [date time, date and time, timestamp, time date, date hour, local time, time, ts, zeit, uhrzeit, heure, hora, 日期时间,
    监测时间, 测量时间, 检测时间, 测试时间, 采样时间, 采集时间, 数据时间, 记录时间, 起止时间, 时间, 时刻, 时间段, 监测时段, 测量时段,
    检测时段, 时段]
  date: [start date, date, datum, fecha, 开始日期, 监测日期, 测量日期, 检测日期, 测试日期, 采样日期, 起止日期, 日期]
  end: [end time, end date time, stop time, end, stop, to, period end, ending, hour ending, period ending, time ending, 结束时间, 终止时间, 结束时刻, 结束]
  end_date: [end date, stop date, 结束日期]
  duration: [duration, elapsed time, elapsed, interval, run time, log interval, sample interval, 经历时间, 测量时长, 监测时长, 采样时长,
    积分时间, 时长, 采样间隔, 记录间隔, 间隔]
  year: [year, 年, 年份, any, año, jahr, année]
  month: [month, 月, 月份, mes, monat, mois]
  day: [day, 日, dia, día, tag, jour]
  hour: [hour, hours, 小时, 时, stunde]
  minute: [minute, 分, 分钟]
  second: [second, 秒]
  overload: [overload, overloaded, momentary overload, overload%, ovl, ovld, over range, 过载, 是否过载, 过载标志, 超量程]
  exclude: [exclude, excluded, exclusion, invalid, pause, paused, 剔除, 是否剔除, 剔除标记, 排除, 无效, 是否无效, 暂停]
  valid: [valid, is valid, validity, 是否有效, 有效性]
  marker: [marker, markers, mark, flag, status, 标记, 数据标记, 标识, 状态]

  # A measured value, of whatever the procedure takes.
  result: [检测结果, 监测结果, 测量结果, 测试结果, 测定结果, 试验结果, 结果, 检测值, 监测值, 测量值, 测试值, 测定值, 实测值, 实测, 现状值, 数值, 读数,
    噪声值, 噪声级, 声级, 声压级, 测量量, result, results, measured, measurement, reading, value, values, level, levels, sound level,
    noise level, spl, L, Lp, nivell, nivel, pegel, niveau, total noise, 总噪声, plant on, source on, 开机, 生产时]
  # Beside bands, their A-weighted total.
  total: [A, LA, LpA, A声级, A计权, A计权声级, 总声级, 总值, overall, A-weighted, A-weighted level]
  # Words that add nothing to the words beside them.
  filler: [噪声, 监测, 检测, 测量, 测试, 试验, 现场, 厂界, 场界, 边界, 环境, 记录, 原始, 统计, 一览, 数据, 表, 值, 的, 及, 与, 和, 区, 标准, 执行, 阶段,
    施工, 公司, 项目, 修正前, 是否, noise, sound, test, field, survey, table, data, of, the, at, in, for, and, dt, TH, centre, center, nominal,
    class, category, type, 厂区, 厂界外, acoustic, third, one third, 全市, 全区, 全县, 各点, 各测点, 算术, city, district, arithmetic]
  # Labels of details that give no input. They help to tell a row of details from a row of headings.
  detail: [项目名称, 工程名称, 施工阶段, 施工单位, 建设单位, 项目编号, 任务编号, 报告编号, 委托单位, 受检单位, 被测单位, 企业名称, 单位名称, 检测单位, 地址, 联系人, 电话, 天气, 天气状况,
    天气情况, 气象条件, 风向, 温度, 气温, 湿度, 气压, 仪器, 仪器名称, 仪器型号, 仪器编号, 监测仪器, 检测仪器, 型号, 声级计, 校准器, 校准器型号, 声校准器,
    校准, 校准值, 示值, 校准日期, 校准时间, 执行标准, 监测依据, 检测依据, 监测方法, 检测方法, 检测项目, 监测项目, 测量项目, 检测参数, 监测因子, 评价量, parameter, descriptor,
    检测内容, 监测内容, 测试项目, 检测指标, 监测指标, 检测因子, 监测参数, test item, analyte, determinand, measurand, 主要声源, 噪声类型, 是否稳态, 工况, 面积, 面密度, 容积, 体积, 厚度, 构造, volume, thickness, project, client, address,
    weather, instrument, meter, calibrator, calibration, serial, model, standard, operator, source]

  # Those among them whose value says what was measured.
  subject: [检测内容, 监测内容, 测试项目, 检测指标, 监测指标, 检测因子, 监测参数, test item, analyte, determinand, measurand, 检测项目, 监测项目, 测量项目, 检测参数, 监测因子, 评价量, parameter, descriptor]

  # Rows that are no measurements.
  remark: [note, notes, remark, remarks, comment, comments, exported, generated, printed, signed, checked, measured by, tested by, page,
    end of, checksum, basis, 依据, 注, 注释, 备注, 说明, 以下空白, 监测员, 检测员, 监测人, 测量人, 检测人, 测试人, 记录人, 主检, 审核, 校核, 复核, 编制, 制表, 批准, 签发]
  # A deed with one of these endings leads a signature: 监测人员, "Reviewed by".
  deed: [监测, 检测, 测量, 测试, 试验, 采样, 记录, 分析, 审核, 校核, 复核, 校对, 审定, 编制, 编写, 填表, 制表, 批准, 签发, 陪同, 见证, 负责, 项目负责, 技术负责,
    授权签字, 主检, 企业陪同, 现场监测, 现场检测, measured, tested, recorded, prepared, checked, reviewed, verified, approved, authorised, authorized, witnessed]
  signer: [人, 人员, 员, 者, 签字, 签名, 人签字, 人签名, 人员签字, 人员签名, by]
  sum: [total, totals, sum, subtotal, summary, 合计, 总计, 小计, 总和, 汇总, 全天等效]
  mean: [average, averaged, avg, mean, 平均, 平均值, 均值, 能量平均, 能量平均值, energy average, energy mean]
  statistic: [max, maximum, min, minimum, median, range, 最大, 最大值, 最小, 最小值, 范围,
    超标点次, 超标点数, 超标点位数, 超标次数, 超标个数, 超标数, 达标点次, 达标点数, 达标点位数, 达标次数, 达标个数, 达标数, 合格数, 不合格数, 总点次, 点次, 点位数, 样本数,
    exceedances, number of exceedances]
  standard: [标准, 执行标准, GB, GB/T] # a row that only cites a standard holds its limits
  continued: [续, 续表, 续上表, continued, cont]

  # Cells.
  ditto: [〃, ″, '"', ”, “, 同上, 同前, ditto]
  unset: ["no", n, "false", "off", ok, none, normal, valid, 否, 无, 正常, 有效, 未过载]
  spoilt: [calibration, calibrating, maintenance, fault, 校准, 维护, 故障, 异常] # marks that leave a sample out
  pass: [pass, passed, complies, compliant, ok, "yes", 达标, 合格, 符合, 是, 未超标]
  fail: [fail, failed, exceeds, "no", 超标, 不达标, 未达标, 不合格, 不符合, 否]

# What a number is. An input takes the quantities that its own name, label or aliases have here, and no others.
# {w} stands for a frequency weighting or none, and {t} for a time weighting or none.
quantities:
  equivalent_level:
    general: true # "Background Leq" is the background
    words: ["L{w}eq", "Leq{w}", "L{w}eqT", "L{w}Feq", "等效{w}声级", "等效连续{w}声级", "连续等效{w}声级", "{w}计权等效声级", 等效声压级,
      equivalent level, equivalent continuous level, equivalent sound level]
  day_level: { of: equivalent_level, choice: day, words: [Ld, Lday] }
  night_level: { of: equivalent_level, choice: night, words: [Ln, Lnight] }
  evening_level: { of: equivalent_level, choice: evening, words: [Levening] }
  day_night_level: { words: [Ldn, 昼夜等效声级] }
  day_evening_night_level: { words: [Lden] }
  maximum_level: { words: ["L{w}{t}max", "Lmax{w}", "最大{w}声级", maximum level, max level] }
  minimum_level: { words: ["L{w}{t}min", "最小{w}声级", minimum level, min level] }
  peak_level: { words: ["L{w}peak", "L{w}pk", "L{w}pkmax", 峰值声级, 峰值, peak] }
  impulse_level: { words: ["L{w}Ieq", "L{w}eqI"] }
  exposure_level: { words: ["L{w}E", SEL, 暴露声级, 声暴露级] }
  daily_exposure: { words: [LEX, "LEX,8h", "LEP,d", 8h等效声级, 40h等效声级, daily exposure] }
  instantaneous_level: { words: ["L{w}F", "L{w}S", 瞬时声级] }
  percentile_level: { may_be_name: true, words: ["L{w}{t}5", "L{w}{t}10", "L{w}{t}50", "L{w}{t}90", "L{w}{t}95", "L{w}{t}99"] }
  aircraft_level: { words: [LWECPN, WECPNL, LEPN, EPNL, 感觉噪声级, perceived noise level] }
  sound_power: { words: ["LW{w}", "L{w}W", 声功率级, sound power, sound power level] }
  vibration_level: { words: [VL, VLz, VLz10, VLzmax, 振级, Z振级, 振动, vibration] }
  spread: { working: true, words: [SD, σ, stdev, std dev, standard deviation, 标准差, 标准偏差, uncertainty, 不确定度] }
  background: { ingredient: true, words: [background, background level, bg, plant off, source off, 停机, 停产时, 停工时, 背景, 背景值, 背景噪声, 背景噪声值, 本底, 本底值, 本底噪声] }

  room_level: { may_be_name: true, words: [L1, L2, B2, Lb, Li] }
  source_room_level: { ingredient: true, words: [source room, sending room, 声源室, 发声室] }
  receiving_room_level: { ingredient: true, words: [receiving room, receiver room, receive room, 接收室, 受声室, 接受室] }
  reverberation_time: { may_be_name: true, words: [T, T20, T30, T60, RT, RT60] }
  reverberation_time_in_words: { ingredient: true, words: [reverberation time, 混响时间] }
  reduction_index: { words: [R, sound reduction index, 隔声量] }
  apparent_reduction_index: { words: [R', apparent sound reduction index, 表观隔声量] }
  level_difference: { words: [level difference, 声压级差, D2m] }
  normalized_difference: { words: [Dn, normalized level difference, normalised level difference, 规范化声压级差] }
  standardized_difference: { words: [DnT, standardized level difference, standardised level difference, 标准化声压级差] }
  element_difference: { words: ["Dn,e"] }
  facade_difference: { words: ["D2m,nT"] }
  facade_normalized_difference: { words: ["D2m,n"] }
  normalized_impact_level: { words: [Ln, 规范化撞击声压级] }
  apparent_impact_level: { words: [L'n] }
  standardized_impact_level: { words: [L'nT, LnT, 标准化撞击声压级] }
  impact_level: { words: [impact level, impact sound level, impact sound pressure level, 撞击声压级] }
  insertion_loss: { words: [insertion loss, 插入损失] }
  absorption: { words: [absorption coefficient, 吸声系数] }
  impact_improvement: { words: [ΔL, 改善量, 撞击声压级改善量, 撞击声改善量] }

  # Conditions of a measurement. Where no input takes one, its words are only labels.
  calibration_before: { condition: true, words: [calibration before, cal before, pre calibration, 测前校准, 测量前, 测前, 校准前, 监测前, 检测前, 使用前] }
  calibration_after: { condition: true, words: [calibration after, cal after, post calibration, 测后校准, 测量后, 测后, 校准后, 监测后, 检测后, 使用后] }
  wind_speed: { condition: true, words: [wind speed, 风速, 最大风速, 平均风速] }
  zone: { condition: true, words: [功能区, 功能区类别, 功能区类型, 所属功能区, 所在功能区, 声功能区, 声功能区类别, 功能类别, 标准类别, zone class, functional zone] }
  period: { condition: true, words: [时段, 监测时段, 检测时段, 测试时段, 昼/夜] }
  indoors: { condition: true, words: [indoors, indoor, 室内], opposite: [outdoors, outdoor, 室外, 户外] }

  # The sheet's own working. With `output`, it is compared with that output of the procedure.
  limit: { output: limit, words: [limit, limits, limit value, criterion, 限值, 标准限值, 排放限值, 标准值, 评价标准, 排放标准] }
  verdict: { output: verdict, words: [verdict, compliance, compliant, 达标情况, 是否达标, 评价, 评价结果, 结果评价, 结论, 判定, 结果判定, 是否合格] }
  corrected_level: { output: emission, words: [corrected, corrected level, 修正后, 修正后值, 修正结果, 排放值, 报出值] }
  rating: { output: rating, words: [R'w, "Dn,w", "DnT,w", "D2m,nT,w", "L'n,w", "L'nT,w", 单值评价量] }
  laboratory_rating: { output: rating, words: [Rw, 计权隔声量] }
  laboratory_impact_rating: { output: rating, words: ["Ln,w", 计权规范化撞击声压级] }
  requirement: { working: true, words: [requirement, requirements, required value, specification, 技术要求, 标准要求, 设计要求, 规范要求, 指标要求, 性能要求,
    隔声要求, 技术指标, 要求值, 要求] }
  working: { working: true, words: [correction, difference, excess, deviation, deviations, unfavourable deviation, unfavorable deviation, reference curve,
    reference values, shifted reference, shifted curve, Ctr, 修正值, 修正量, 差值, 超标量, 超标值, 达标率, 超标率, 偏差, 不利偏差,
    示值偏差, 基准曲线, 基准值, 参考曲线, 参考值, 标准曲线, 标准声压级, 标称声压级, reference level, 车流量, data capture, 数据有效率, 有效率, 有效小时数] }

# Words that are looked for inside a heading or a cell, to tell the circumstances of a measurement. The longest counts.
conditions:
  weather_heading: [天气, 气象条件, 气象状况, 气象情况, 气象参数, 天候, weather]
  # One of these makes the weather bad, unless a negation leads it. A text is fine only if all its words are known.
  bad_weather: [雨, 雪, 雷, 雷电, 闪电, 雹, 冰雹, 霰, 降水, 小雨, 中雨, 大雨, 暴雨, 阵雨, 细雨, 毛毛雨, 冻雨, 降雨, 下雨, 小雪, 中雪, 大雪, 暴雪, 阵雪, 降雪, 下雪, 雨夹雪, 雷暴, 雷雨,
    rain, rainy, raining, drizzle, shower, showers, snow, snowy, snowing, sleet, hail, thunder, thunderstorm, thunderstorms, lightning, storm, precipitation]
  # Those that a negation reaches in a list: 无雨、雪 denies the snow, but 无雷电、小雨 reports the rain.
  bare_weather: [雨, 雪, 雷, 雷电, 闪电, 雹, 冰雹, 霰, 降水, 降雨, 降雪, 雷暴, rain, drizzle, showers, snow, sleet, hail, thunder, thunderstorm, thunderstorms,
    lightning, storm, precipitation]
  fine_weather: [晴, 晴朗, 晴好, 多云, 少云, 阴, sunny, clear, fine, fair, dry, cloudy, overcast]
  wind: [风速, wind, wind speed] # a number after one of these is in m/s
  force_mark: [级, force, beaufort, bft]
  force_lead: [风, wind] # in the weather's cell, a force counts only after one of these
  force_speeds: [0.2, 1.5, 3.3, 5.4, 7.9, 10.7, 13.8, 17.1, 20.7, 24.4, 28.4, 32.6, 36.9] # the most m/s of each Beaufort force, from 0
  strong_wind: [大风, 强风, 狂风, 暴风, 台风, 疾风, 烈风, 风大, gale, strong wind, high wind, windy] # with no speed, the record is refused
  about_weather: [天, 转, 间, 到, 至, 有, 为, 均, 约, 状况, 情况, 期间, 监测, 检测, 测量, 最大, 平均, 风, 风向, 风力, 微风, 静风, 阵风, 持续, 级, 东, 南, 西, 北, 偏, 气温, 温度, 湿度, 相对湿度, 气压, 大气压, 度,
    米/秒, 大于, light, heavy, partly, mostly, calm, breeze, to, temperature, humidity, n, e, s, w, ne, nw, se, sw, m/s, km/h, mph, c, rh, kpa, hpa]
  negation: [无, 没有, 未, 未见, 非, 不, 否, "no", not, non, without, never]
  joiner: [、, /, 和, 及, 或, 与, or, nor] # a negation reaches over these
  upper_bound: [<, ≤, ≦, 小于, 低于, 不大于, 不超过, 以下, 以内, under, below, less than]
  lower_bound: [">", ≥, ≧, 大于, 高于, 超过, 以上, 及以上, over, above, more than] # such a force reaches to the top of the scale
  over_range: [超量程, 超出量程, 过载, 溢出, 爆表, 超标, 超限, ol, ovl, ovld, over, overload, overloaded, overrange, exceeded, exceeds] # in place of a number
  # In place of a level, one of these says why there is none.
  not_measured: [未测, 不测, 未监测, 不监测, 未检测, 不检测, 无法监测, 无法检测, 无法测量, 未施工, 不施工, 无施工, 未开工, 停工, 未生产, 不生产, 无生产, 停产,
    未作业, 不作业, 无作业, 未运行, 不运行, 未营业, 不营业, 停业, not measured, not monitored, not tested, no measurement, not operating, not in operation,
    no operation, no work, no works, no night work, no night works, no night shift, shut down, shutdown]
  next_day: [次日, 翌日, 第二天, next day] # before a time
  drift_heading: [示值偏差, 示值误差, 示值差, 校准偏差, 校准误差, 校准差值, 前后偏差, 前后差值, 前后相差, 灵敏度相差, 漂移, drift, calibration deviation, calibration difference]
  steady_heading: [是否稳态, 是否为稳态, 稳态/非稳态, 噪声类型, 噪声性质, 噪声特性, 噪声特征, noise type, type of noise]
  steady: [稳态, 稳态噪声, steady, steady noise]
  unsteady: [非稳态, 非稳定, 不稳定, non-steady, nonsteady, unsteady, not steady, fluctuating, intermittent]
  # A point is indoors if one of `inside` ends its name, leads one of `in_room`, or follows one of `dwelling` with no `outside` after it.
  inside: [室内, 房间内, 房间里, 屋内, 屋里, 户内, 住宅内, 住房内, 民房内, 病房内, 客厅内, 宿舍内, 居民家中, 住户家中, 居民家内]
  in_room: [距, 离, 靠, 近, 临, 中央, 中心, 中间, 正中, 窗前, 窗边, 门窗, 关窗, 开窗, 床, 客厅, 卧室, 主卧, 次卧, 书房, 测点, 测量, 监测, 检测, 处]
  dwelling: [居民, 住户, 住宅, 民宅, 民房, 敏感点, 敏感建筑, 敏感建筑物, 卧, 教]
  outside: [外]
  works: [厂房, 车间, 机房, 泵房, 仓库] # a room of one of these is no sensitive building's
  # So is one that has `windows` or a `room` that ends its name or leads one of `within`, unless it is `outdoors`. Any other room, or one `beside`, is in doubt.
  room: [卧室, 卧房, 主卧, 次卧, 客厅, 起居室, 书房, 儿童房, 教室, 病房, 客房, 寝室, 会议室, 阅览室, bedroom, living room, sitting room, lounge, classroom, hospital ward]
  windows: [关窗, 开窗, 闭窗, 门窗关闭, 关闭门窗, 窗户关闭, 门窗紧闭, window closed, windows closed, window shut, windows shut, window open, windows open]
  within: [内, 里, 中, 正中, 床, 噪声, 测点, centre, center, middle, noise, interior, inside]
  beside: [外, 旁, 邻, 临, 近, 靠, 朝, 对, 阳台, 窗台, 露台, near, by, beside, next, facing, opposite, toward, towards, behind, front, from, balcony]
  outdoors: [窗外, 室外, 户外, 屋外, 房外, 厅外, 卧外, 楼外, 墙外, 门外, 厂界, 场界, 边界, outside, outdoor, outdoors, facade, façade, boundary, fence]
  before: [测前, 量前, 准前, 用前, 前后, before, pre] # of a calibration's readings
  after: [测后, 量后, 准后, 用后, 前后, after, post]
  microphone: [传声器, 话筒, 麦克风, 测点, 点位, 测次, mic, mics, microphone, m, point, receiver, run, repeat] # its number is no other field's
  # Under a heading that says no more than "result", a title or an item that has one of `other_measure` is no sound, and an unknown one needs one of `of_sound`.
  of_sound: [声, 噪音, 分贝, noise, sound, acoustic, acoustics, acoustical, db, dba, leq, laeq]
  other_measure: [颗粒物, 粉尘, 扬尘, 烟尘, 降尘, 浓度, 含量, 废气, 废水, 污水水质, 臭气, 恶臭, 油烟, 环境空气, 空气质量, 甲醛, 总烃, 照度, 亮度, 电场, 磁场, 磁感应, 电磁, 辐射剂量, 剂量率, 振动, 振级,
    tsp, pm10, pm2.5, voc, vocs, dust, particulate, particulates, concentration, odour, odor, air quality, illuminance, lighting, luminance, electric field, magnetic field, dose rate, vibration]
  class_heading: [仪器等级, 仪器级别, 仪器精度, 声级计等级, 声级计级别, 声级计精度, 精度等级, 准确度等级, meter class, instrument class, accuracy class]
  meter_heading: [仪器, 声级计, 监测设备, 检测设备, instrument, meter]
  calibrator: [校准, calibrator, calibration, calibrated] # the class beside one of these may not be the meter's
  class_mark: [级, 型, class, type]
  doubt: ["?", 是否, 或, 疑, 可能, 待, 剔除, 排除, 避开, maybe, possibly, or, excluded] # in a remark on the kind of peaks
  copula: [为, 是, 系, is, are, is the, are the, are of, are of the] # after one, a remark says that the numbers are an `ingredient`
  # After a word for names, one of these makes the heading that of a property, as in 试件面积.
  property: [面积, 面密度, 容积, 体积, 厚度, 温度, 气温, 湿度, 气压, 风向, 天气, 工况, volume, thickness, weather]
  count_ending: [数, 数量, count] # among the items of a list, a row with such a name only counts them
  count_lead: [number of, no. of]
  table_mark: [表, 附表, 续表, table, tab.] # before the number of a caption
  part_of_day: [昼间, 夜间, 白天, 夜晚, 上午, 下午, day, night, daytime, night-time] # over the halves of a log
