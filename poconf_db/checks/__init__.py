"""The second stage. A check takes the orders of a case, and says what each of them is worth."""
