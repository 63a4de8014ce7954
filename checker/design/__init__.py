"""What the user wrote, typed by the fields of each kind."""
