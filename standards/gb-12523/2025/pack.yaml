format: 1
id: gb-12523
edition: "2025"
revision: 2
name: GB 12523-2025
title: { en: Emission standard for construction noise, zh: 建筑施工噪声排放标准 }
in_force: { from: 2026-01-01 }
replaces: [gb-12523@2011]
extends: gb-12523@2011
provenance: secondary
partial:
  en: The limits and conditions that it keeps from GB 12523-2011, cited by the clause numbers of that edition.
  zh: 仅含沿用 GB 12523-2011 的限值和测量条件，所引条款号为 2011 年版的条款号。
include: examples

replace:
  day_and_night: { lengths: { night: 8 } } # a city may move the night, but it stays 8 hours long
