part: The names and formulas of the first release, so that packs written for it keep working. Names are never added here.

released:
  names:
    tables: [adjustment_for]
    procedures: [residual, tone_adjustment, tones_simplified]
    residual.inputs: [measured, residual]
    residual.rules: [difference, upper_bound, level, statement]
    residual.notes: [not_correctable, residual_louder]
    residual.outputs: [statement, difference, level, upper_bound]
    tone_adjustment.inputs: [audibility]
    tone_adjustment.rules: [adjustment]
    tone_adjustment.notes: [own_audibility]
    tone_adjustment.outputs: [adjustment]
    tones_simplified.inputs: [spectrum]
    tones_simplified.rules: [unchanged, details, bands, statement]
    tones_simplified.outputs: [statement, bands, details]
    tones_simplified.charts: [thirds]
