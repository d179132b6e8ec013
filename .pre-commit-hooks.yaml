- id: spejdpy-check
  name: Polish terminology
  description: Checks translations and documents against a glossary. Name it in spejdpy.toml, or in args as [--glossary, FILE].
  entry: spejdpy check --allow-no-polish
  language: python
  files: \.(po|xlf|xliff|sdlxliff|tmx|mdx?|html?|srt|vtt)$
  require_serial: true
