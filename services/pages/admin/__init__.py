"""The pages of administrators, and of a user's own account."""
