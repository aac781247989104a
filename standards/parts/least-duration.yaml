part: A measurement whose length suits the source. The pack gives the value of least_duration.

parameters:
  least_duration:
    clause: $duration
    label: { en: Shortest measurement, zh: 最短测量时长 }
    unit: min
    reading:
      en: This is the time for steady noise. A representative time for other noise is taken to be no shorter.
      zh: 此为稳态噪声的测量时长。非稳态噪声的代表性时段按不短于此值处理。

pieces:
  least_duration:
    include: one_period
    conditions:
      duration:
        clause: $duration
        label: { en: Duration, zh: 测量时长 }
        needs: duration_min
        that: duration_min >= least_duration
        message:
          en: "The measurement lasted {round(duration_min, 0.01)} min, less than the {least_duration} min that even steady noise needs."
          zh: "测量时长为 {round(duration_min, 0.01)} min，短于稳态噪声所需的 {least_duration} min。"
