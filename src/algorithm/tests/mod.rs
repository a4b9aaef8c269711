mod advice;
mod caches;
mod deployed;
mod registry;
mod servers;
