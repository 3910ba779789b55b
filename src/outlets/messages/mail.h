#pragma once

#include "outlets/messages/services.h"

/// Throws InputError if the address does not say whom it is for.
Transfer mailTransferOf(const Address &address, const Message &message);
Delivery judgeMail(const Transfer::Answer &answer);
