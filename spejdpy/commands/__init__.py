"""One module or package for each command. They take Python values, return data and print nothing."""
