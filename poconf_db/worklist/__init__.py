"""The workpaper that takes exceptions out, and the reviews that come back."""
