"""CCL, the format of KPWr and the Wrocław tools. Words and groups are annotation channels."""
