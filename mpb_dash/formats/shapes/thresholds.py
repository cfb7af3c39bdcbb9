"""How much evidence each of the passes in `passes.py` needs. Shares are from 0 to 1."""

# Finding tables and projects
ROWS_ABOVE_HEADER = 20  # titles and remarks
SPOKEN_OF = 0.5  # share of a list's ids or names that the ballots use, if it is their list
MOSTLY_AMOUNTS = 0.8  # share of a column's cells, if it may be the costs
LARGE_AMOUNT = 200  # below this, a column with no currency may be anything

# Finding the ballot's columns
NAMES_PROJECTS = 0.5  # share of a column's cells, if it may hold ballots
NUMBERS_NAME_PROJECTS = 0.9  # the same for bare numbers, which match ids by chance
SMALL_NUMBER = 100  # ages and ratings are below this
CHANCE_OVERLAP = 0.02  # share of rows on which two parts of one ballot may name the same project
ENOUGH_ROWS = 6  # so many rows that all keep to a pattern are no accident
MOST_TO_CHOOSE_FROM = 40  # columns that a question can offer as the ballot
LIKE_LISTS = 0.6  # share of rows with no gap or repeat, if numbered columns list choices
FILLED_IN = 0.8  # share of a matrix's cells, if one of its two marks must mean no
TYPING_SLIPS = 2  # unknown words on more rows than this are meant
MOST_TICK_WORDS = 5  # different words in a tick matrix
FEW_FLAGS = 6  # columns of ticks beside the costs that may be facts, and not voters

# Setting rows aside
MOST_STATUSES = 6  # different values in a column that marks rows
FEW_TOTALS = 0.35  # share of a tick matrix's rows that may be totals or subtotals

# Joining rows
MANY_REPEATS = 0.2  # share of rows that repeat a voter id, if a ballot may be in parts
CHANCE_REPEAT = 0.05  # share of a voter's further rows that may repeat a project
MOST_STANCES = 3  # different words on one voter's rows, if they may mean for and against
MANY_VOTERS = 8  # runs of one value, if a column with an unknown header is plainly the voter

# Ranks or points
RANK_LIKE = 0.8  # share of ballots that are rankings, ties allowed, if the rest may be slips
MOST_STARS = 10  # larger numbers with no common sum may be totals

# Signs of a mistake
ROWS_COMPARED = 10_000  # in looking for columns that together identify the voter
REPEATS_TO_STATE = 1.5  # projects that chance would repeat within such groups of rows, for a guess
REPEATS_TO_ASK = 7  # the same for a question: chance gives none about once in 1,000 times
NEARLY_ALL = 0.75  # share of the projects that have a column's usual value

# Several sources
ENOUGH_ALIKE = 4  # fewer different ballots than this could be alike by chance
