#pragma once

class MainWindow;

/// Offers to make the open site the service's, or shows the command that does it. The site stays
/// open until an administrator has agreed, and is opened again whatever the outcome.
void askToKeepMonitoring(MainWindow &window);
