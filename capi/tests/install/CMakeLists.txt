cmake_minimum_required(VERSION 3.13)
project(consumer C)

find_package(peekwise REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(PEEKWISE REQUIRED IMPORTED_TARGET peekwise)

function(sniff name library)
  add_executable(${name} ../../examples/sniff.c)
  target_link_libraries(${name} PRIVATE ${library})
endfunction()

sniff(static peekwise::static)
sniff(shared peekwise::shared)
sniff(shared-pkg-config PkgConfig::PEEKWISE)
