mod caches;
mod deployed;
mod predictions;
mod registry;
mod servers;
