"""The data model, errors and limits: what every other package builds on."""
