//! Questions about labels: validity, collisions, applications and traces.
