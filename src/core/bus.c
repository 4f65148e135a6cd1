#include "core/bus.h"

static void map_pages(int32_t *table, uint32_t address, uint32_t size, int32_t location) {
    int32_t offset = location == BUS_DEVICE ? BUS_DEVICE : location - (int32_t)address;
    for (uint32_t page = address >> 8; page < (address + size) >> 8; page++) {
        table[page] = offset;
    }
}

void bus_init(bus *bus, const bus_handlers *handlers) {
    bus->handlers = handlers;
    bus_map_read(bus, 0, BUS_ADDRESSES, BUS_DEVICE);
    bus_map_write(bus, 0, BUS_ADDRESSES, BUS_DEVICE);
}

void bus_map_read(bus *bus, uint32_t address, uint32_t size, int32_t location) {
    map_pages(bus->read, address, size, location);
    map_pages(bus->operand, address, size, location);
    uint32_t page_before = address == 0 ? 0 : (address >> 8) - 1;
    for (uint32_t page = page_before; page < (address + size) >> 8; page++) {
        bool follows_on = page + 1 < BUS_PAGES && bus->read[page + 1] == bus->read[page];
        bus->fetch[page] = follows_on ? bus->read[page] : BUS_DEVICE;
    }
}

void bus_guard_reads(bus *bus, uint32_t address, uint32_t size) {
    map_pages(bus->operand, address, size, BUS_DEVICE);
}

void bus_map_write(bus *bus, uint32_t address, uint32_t size, int32_t location) {
    map_pages(bus->write, address, size, location);
}
