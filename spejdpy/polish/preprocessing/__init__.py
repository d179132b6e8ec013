"""Finding the dates, numbers and damaged words of a Polish text."""
