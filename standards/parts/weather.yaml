part: Wind, rain, snow and lightning. The pack gives the value of wind_limit.

parameters:
  wind_limit:
    clause: $weather
    label: { en: Wind speed to stay under, zh: 风速须低于的数值 }
    unit: m/s
    range: { above: 0, to: 60 }
    local: lower_only
    reading:
      en: A wind of exactly this speed is taken as too strong.
      zh: 风速恰为此值时，按不满足条件处理。

types:
  wind_speed: { type: number, unit: m/s, optional: true, range: { from: 0, to: 60 }, label: { en: Wind speed, zh: 风速 }, aliases: [wind] }
  bad_weather: { type: boolean, default: false, label: { en: "Rain, snow or lightning", zh: 有雨雪或雷电 }, aliases: [雨雪雷电] }

pieces:
  weather_asked: # for a standard that allows other weather, with a record
    conditions:
      wind: { clause: $weather, label: { en: Wind speed, zh: 风速 }, needs: wind_speed }
      weather: { clause: $weather, label: { en: Weather, zh: 天气 }, needs: bad_weather }

  weather_noted:
    notes:
      windy:
        clause: $weather
        when: present(wind_speed) and wind_speed >= wind_limit
        text:
          en: "The wind of {wind_speed} m/s is not under {wind_limit} m/s. The result stands only with a record of the weather and of what was done to keep it accurate."
          zh: "风速 {wind_speed} m/s，未低于 {wind_limit} m/s。该结果须附有气象情况及为保证准确所采取措施的说明，方可采用。"
      wet_or_stormy:
        clause: $weather
        when: bad_weather
        text:
          en: There was rain, snow or lightning. The result stands only with a record of the weather and of what was done to keep it accurate.
          zh: 测量时有雨雪或雷电。该结果须附有气象情况及为保证准确所采取措施的说明，方可采用。

  weather_required: # for one that makes no exception
    include: weather_asked
    conditions:
      wind: { that: wind_speed < wind_limit }
      weather: { that: not bad_weather }
    notes:
      windy:
        clause: $weather
        when: present(wind_speed) and wind_speed >= wind_limit
        text:
          en: "The wind of {wind_speed} m/s is not under {wind_limit} m/s, and this standard makes no exception. Measure again."
          zh: "风速 {wind_speed} m/s，未低于 {wind_limit} m/s；本标准没有例外规定，应重新测量。"
      wet_or_stormy:
        clause: $weather
        when: bad_weather
        text:
          en: There was rain, snow or lightning, and this standard makes no exception. Measure again.
          zh: 测量时有雨雪或雷电；本标准没有例外规定，应重新测量。
