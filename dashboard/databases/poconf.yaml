# Put in the user, host, port and database that `poconf-db db reader` prints.
# Keep the ten X: Superset then asks for the password when it imports this.
database_name: poconf
sqlalchemy_uri: postgresql://superset:XXXXXXXXXX@127.0.0.1:54320/poconf
expose_in_sqllab: true
allow_dml: false
allow_file_upload: false
extra: {}
uuid: e3a47872-cac8-5e31-8833-f9edc81aef82
version: 1.0.0
