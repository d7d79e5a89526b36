{{ versioned_rows('drchgdetail_hourly') }}
