from enum import IntEnum


class Likeness(IntEnum):
    """How much evidence there is that a value is of a certain kind."""

    NONE = 0
    FREE_TEXT = 1  # the scheme takes anything
    NEAR_MISS = 2  # the form is about right, the value is not
    PLAUSIBLE = 3  # a form that other values have too, such as seven digits
    DISTINCTIVE = 4  # a form that is hardly met elsewhere
    CHECK_DIGIT = 5
