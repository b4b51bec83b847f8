package tools;

import java.util.List;
;
