"""The pages that people read: feedback, the worked key and the class report."""
