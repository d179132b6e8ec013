- id: spejdpy-check
  name: Polish terminology
  description: Checks translations and documents against a glossary. Name it in args, as [--glossary, FILE].
  entry: spejdpy check
  language: python
  files: \.(po|xlf|xliff|tmx|md|html?|srt|vtt)$
  require_serial: true
