package com.smartsupplypro.making.recipes;

import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;

interface RecipeRepository extends JpaRepository<Recipe, Long> {
    List<Recipe> findByIdIn(List<Long> ids);
}
