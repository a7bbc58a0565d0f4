"""What a page holds, in no particular format, and how a user’s prose becomes part of one."""
